<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.meshdeck.Meshdeck</id>
  <name>Meshdeck</name>
  <summary>Console for fleets of CoAP devices on radio meshes</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Meshdeck manages meters, street lights and sensors that speak CSMP. It shows which devices are down and why,
      measures where packets are lost, and updates firmware in safe waves. A simulated fleet comes with it.
    </p>
  </description>
  <launchable type="desktop-id">meshdeck.desktop</launchable>
  <provides>
    <binary>meshdeck</binary>
    <binary>meshdeck-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
