<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_US">
<context>
    <name>Text</name>
    <message numerus="yes">
        <source>%Ln device(s) registered under the present key. A device ignores this service unless it holds the new one. To go ahead, add --replace.</source>
        <translation>
            <numerusform>%Ln device registered under the present key. A device ignores this service unless it holds the new one. To go ahead, add --replace.</numerusform>
            <numerusform>%Ln devices registered under the present key. A device ignores this service unless it holds the new one. To go ahead, add --replace.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 did not answer at %2 after %Ln attempt(s).</source>
        <translation>
            <numerusform>%1 did not answer at %2 after %Ln attempt.</numerusform>
            <numerusform>%1 did not answer at %2 after %Ln attempts.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The image is in use: it runs on %Ln device(s), and a rollback would need it.</source>
        <translation>
            <numerusform>The image is in use: it runs on %Ln device, and a rollback would need it.</numerusform>
            <numerusform>The image is in use: it runs on %Ln devices, and a rollback would need it.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) already on %1</source>
        <translation>
            <numerusform>%Ln device already on %1</numerusform>
            <numerusform>%Ln devices already on %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) with other hardware than %1</source>
        <translation>
            <numerusform>%Ln device with other hardware than %1</numerusform>
            <numerusform>%Ln devices with other hardware than %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) in another rollout</source>
        <translation>
            <numerusform>%Ln device in another rollout</numerusform>
            <numerusform>%Ln devices in another rollout</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) never heard from</source>
        <translation>
            <numerusform>%Ln device never heard from</numerusform>
            <numerusform>%Ln devices never heard from</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Cancelling, or following to its end, the load of %Ln device(s).</source>
        <translation>
            <numerusform>Cancelling, or following to its end, the load of %Ln device.</numerusform>
            <numerusform>Cancelling, or following to its end, the load of %Ln devices.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln canary(s)</source>
        <translation>
            <numerusform>%Ln canary</numerusform>
            <numerusform>%Ln canaries</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %Ln PAN(s), %2 by multicast</source>
        <translation>
            <numerusform>%1 in %Ln PAN, %2 by multicast</numerusform>
            <numerusform>%1 in %Ln PANs, %2 by multicast</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %Ln selected device(s)</source>
        <translation>
            <numerusform>The %Ln selected device</numerusform>
            <numerusform>The %Ln selected devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln device</numerusform>
            <numerusform>%Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Nothing was imported, because of %Ln bad row(s). Correct the file, or add --skip-bad.</source>
        <translation>
            <numerusform>Nothing was imported, because of %Ln bad row. Correct the file, or add --skip-bad.</numerusform>
            <numerusform>Nothing was imported, because of %Ln bad rows. Correct the file, or add --skip-bad.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Acknowledged %Ln alarm(s).</source>
        <translation>
            <numerusform>Acknowledged %Ln alarm.</numerusform>
            <numerusform>Acknowledged %Ln alarms.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln hop(s) answered.</source>
        <translation>
            <numerusform>%Ln hop answered.</numerusform>
            <numerusform>%Ln hops answered.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>PAN %1 is silent, with %Ln device(s). Check its border router.</source>
        <translation>
            <numerusform>PAN %1 is silent, with %Ln device. Check its border router.</numerusform>
            <numerusform>PAN %1 is silent, with %Ln devices. Check its border router.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Relay %1 is down, and cuts off %Ln device(s).</source>
        <translation>
            <numerusform>Relay %1 is down, and cuts off %Ln device.</numerusform>
            <numerusform>Relay %1 is down, and cuts off %Ln devices.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Measure the path to %Ln device(s)</source>
        <translation>
            <numerusform>Measure the path to %Ln device</numerusform>
            <numerusform>Measure the path to %Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln notification(s) missed</source>
        <translation>
            <numerusform>%Ln notification missed</numerusform>
            <numerusform>%Ln notifications missed</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The proxy listens to %1 for %Ln client(s).</source>
        <translation>
            <numerusform>The proxy listens to %1 for %Ln client.</numerusform>
            <numerusform>The proxy listens to %1 for %Ln clients.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln observer(s), notified one by one.</source>
        <translation>
            <numerusform>%Ln observer, notified one by one.</numerusform>
            <numerusform>%Ln observers, notified one by one.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) at %1.</source>
        <translation>
            <numerusform>About %Ln observer at %1.</numerusform>
            <numerusform>About %Ln observers at %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The device lists %Ln resource(s), those that can be observed first.</source>
        <translation>
            <numerusform>The device lists %Ln resource, those that can be observed first.</numerusform>
            <numerusform>The device lists %Ln resources, those that can be observed first.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln endpoint(s)</source>
        <translation>
            <numerusform>%Ln endpoint</numerusform>
            <numerusform>%Ln endpoints</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln byte(s)</source>
        <translation>
            <numerusform>%Ln byte</numerusform>
            <numerusform>%Ln bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln TLV(s)</source>
        <translation>
            <numerusform>%Ln TLV</numerusform>
            <numerusform>%Ln TLVs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s)</source>
        <translation>
            <numerusform>%Ln link</numerusform>
            <numerusform>%Ln links</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Matches, in %Ln bit(s).</source>
        <translation>
            <numerusform>Matches, in %Ln bit.</numerusform>
            <numerusform>Matches, in %Ln bits.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 messages of %Ln device(s). Headers: %2. With payloads: %3.</source>
        <translation>
            <numerusform>%1 messages of %Ln device. Headers: %2. With payloads: %3.</numerusform>
            <numerusform>%1 messages of %Ln devices. Headers: %2. With payloads: %3.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rule set of %Ln device(s)</source>
        <translation>
            <numerusform>Rule set of %Ln device</numerusform>
            <numerusform>Rule set of %Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) will register at another service.</source>
        <translation>
            <numerusform>%Ln device will register at another service.</numerusform>
            <numerusform>%Ln devices will register at another service.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) may be cut off: %1. The filter “%2” lists them. To go ahead, add --force.</source>
        <translation>
            <numerusform>%Ln device may be cut off: %1. The filter “%2” lists them. To go ahead, add --force.</numerusform>
            <numerusform>%Ln devices may be cut off: %1. The filter “%2” lists them. To go ahead, add --force.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) may be cut off.</source>
        <translation>
            <numerusform>%Ln device may be cut off.</numerusform>
            <numerusform>%Ln devices may be cut off.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) with slots too small for the image</source>
        <translation>
            <numerusform>%Ln device with slots too small for the image</numerusform>
            <numerusform>%Ln devices with slots too small for the image</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 has soaked, and waits to hear from %Ln device(s).</source>
        <translation>
            <numerusform>%1 has soaked, and waits to hear from %Ln device.</numerusform>
            <numerusform>%1 has soaked, and waits to hear from %Ln devices.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) still armed may restart.</source>
        <translation>
            <numerusform>%Ln device is still armed and may restart.</numerusform>
            <numerusform>%Ln devices are still armed and may restart.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) will have the next profile that matches.</source>
        <translation>
            <numerusform>%Ln device will have the next profile that matches.</numerusform>
            <numerusform>%Ln devices will have the next profile that matches.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Waiting for %Ln unreachable device(s), for up to %1.</source>
        <translation>
            <numerusform>Waiting for %Ln unreachable device, for up to %1.</numerusform>
            <numerusform>Waiting for %Ln unreachable devices, for up to %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln device(s): %1.</source>
        <translation>
            <numerusform>Exported %Ln device: %1.</numerusform>
            <numerusform>Exported %Ln devices: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>PAN %1: %Ln node(s), of which %2 never registered.</source>
        <translation>
            <numerusform>PAN %1: %Ln node, of which %2 never registered.</numerusform>
            <numerusform>PAN %1: %Ln nodes, of which %2 never registered.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Silence %1 covers %Ln device(s).</source>
        <translation>
            <numerusform>Silence %1 covers %Ln device.</numerusform>
            <numerusform>Silence %1 covers %Ln devices.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The power is out at %1 and %Ln more device(s).</source>
        <translation>
            <numerusform>The power is out at %1 and %Ln more device.</numerusform>
            <numerusform>The power is out at %1 and %Ln more devices.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 That cuts off %Ln other device(s).</source>
        <translation>
            <numerusform>%1 That cuts off %Ln other device.</numerusform>
            <numerusform>%1 That cuts off %Ln other devices.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 And %Ln more alarm(s).</source>
        <translation>
            <numerusform>%1 And %Ln more alarm.</numerusform>
            <numerusform>%1 And %Ln more alarms.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Events of %Ln device(s) are still recorded, and nobody is notified of them.</source>
        <translation>
            <numerusform>Events of %Ln device are still recorded, and nobody is notified of them.</numerusform>
            <numerusform>Events of %Ln devices are still recorded, and nobody is notified of them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln device(s) from the inventory?</source>
        <translation>
            <numerusform>Remove %Ln device from the inventory?</numerusform>
            <numerusform>Remove %Ln devices from the inventory?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The roll call has ended after %Ln round(s).</source>
        <translation>
            <numerusform>The roll call has ended after %Ln round.</numerusform>
            <numerusform>The roll call has ended after %Ln rounds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The roll call has made %Ln round(s) so far.</source>
        <translation>
            <numerusform>The roll call has made %Ln round so far.</numerusform>
            <numerusform>The roll call has made %Ln rounds so far.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln other address(es) have confirmed.</source>
        <translation>
            <numerusform>%Ln other address has confirmed.</numerusform>
            <numerusform>%Ln other addresses have confirmed.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It goes to up to %Ln device(s). One that takes it no longer accepts the present key.</source>
        <translation>
            <numerusform>It goes to up to %Ln device. One that takes it no longer accepts the present key.</numerusform>
            <numerusform>It goes to up to %Ln devices. One that takes it no longer accepts the present key.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln datagram(s) left out: not CoAP, cut, or beyond the first %1.</source>
        <translation>
            <numerusform>%Ln datagram left out: not CoAP, cut, or beyond the first %1.</numerusform>
            <numerusform>%Ln datagrams left out: not CoAP, cut, or beyond the first %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The packets of %Ln device(s) cannot be decompressed. Assign the rules that the devices hold.</source>
        <translation>
            <numerusform>The packets of %Ln device cannot be decompressed. Assign the rules that the device holds.</numerusform>
            <numerusform>The packets of %Ln devices cannot be decompressed. Assign the rules that the devices hold.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln other device(s) route through this selection, and are cut off while it is silent.</source>
        <translation>
            <numerusform>%Ln other device routes through this selection, and is cut off while that is silent.</numerusform>
            <numerusform>%Ln other devices route through this selection, and are cut off while it is silent.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change the rules that %Ln device(s) use?</source>
        <translation>
            <numerusform>Change the rules that %Ln device uses?</numerusform>
            <numerusform>Change the rules that %Ln devices use?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) hold other rules, and will be cut off.</source>
        <translation>
            <numerusform>%Ln device holds other rules, and will be cut off.</numerusform>
            <numerusform>%Ln devices hold other rules, and will be cut off.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) get “%2” in place of “%1” at once.</source>
        <translation>
            <numerusform>About %Ln observer gets “%2” in place of “%1” at once.</numerusform>
            <numerusform>About %Ln observers get “%2” in place of “%1” at once.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Of about %Ln observer(s), those without the new group&apos;s keys are cut off.</source>
        <translation>
            <numerusform>About %Ln observer is cut off unless it has the new group&apos;s keys.</numerusform>
            <numerusform>Of about %Ln observers, those without the new group&apos;s keys are cut off.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln running rollout(s) would wait.</source>
        <translation>
            <numerusform>%Ln running rollout would wait.</numerusform>
            <numerusform>%Ln running rollouts would wait.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>If it stops, %Ln device(s) are not watched and no alarm is sent.</source>
        <translation>
            <numerusform>If it stops, %Ln device is not watched and no alarm is sent.</numerusform>
            <numerusform>If it stops, %Ln devices are not watched and no alarm is sent.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln datagram(s) have arrived.</source>
        <translation>
            <numerusform>%Ln datagram has arrived.</numerusform>
            <numerusform>%Ln datagrams have arrived.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) are refused because they are not in the inventory. Admit them below.</source>
        <translation>
            <numerusform>%Ln device is refused because it is not in the inventory. Admit it below.</numerusform>
            <numerusform>%Ln devices are refused because they are not in the inventory. Admit them below.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln device(s) have been answered, and have not reported yet. If that lasts, they hold another key, their clock is wrong, or the answer does not reach them.</source>
        <translation>
            <numerusform>%Ln device has been answered, and has not reported yet. If that lasts, it holds another key, its clock is wrong, or the answer does not reach it.</numerusform>
            <numerusform>%Ln devices have been answered, and have not reported yet. If that lasts, they hold another key, their clock is wrong, or the answer does not reach them.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln datagram(s) could not be read. The last: %1</source>
        <translation>
            <numerusform>%Ln datagram could not be read: %1</numerusform>
            <numerusform>%Ln datagrams could not be read. The last: %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln report(s) came with another manager&apos;s session. Their devices are told to register.</source>
        <translation>
            <numerusform>%Ln report came with another manager&apos;s session. Its device is told to register.</numerusform>
            <numerusform>%Ln reports came with another manager&apos;s session. Their devices are told to register.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln answer(s) could not be sent. This machine may have no route back into the mesh.</source>
        <translation>
            <numerusform>%Ln answer could not be sent. This machine may have no route back into the mesh.</numerusform>
            <numerusform>%Ln answers could not be sent. This machine may have no route back into the mesh.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>“%1” is not an EID: it has %Ln hex digit(s), not 16.</source>
        <translation>
            <numerusform>“%1” is not an EID: it has %Ln hex digit, not 16.</numerusform>
            <numerusform>“%1” is not an EID: it has %Ln hex digits, not 16.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ChangesCard</name>
    <message numerus="yes">
        <source>%Ln incident(s) opened</source>
        <translation>
            <numerusform>%Ln incident opened</numerusform>
            <numerusform>%Ln incidents opened</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln incident(s) ended</source>
        <translation>
            <numerusform>%Ln incident ended</numerusform>
            <numerusform>%Ln incidents ended</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln other alarm(s)</source>
        <translation>
            <numerusform>%Ln other alarm</numerusform>
            <numerusform>%Ln other alarms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln firmware change(s)</source>
        <translation>
            <numerusform>%Ln firmware change</numerusform>
            <numerusform>%Ln firmware changes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unplanned reboot(s)</source>
        <translation>
            <numerusform>%Ln unplanned reboot</numerusform>
            <numerusform>%Ln unplanned reboots</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln action(s) by operators</source>
        <translation>
            <numerusform>%Ln action by operators</numerusform>
            <numerusform>%Ln actions by operators</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::CommandPalette</name>
    <message numerus="yes">
        <source>List all %Ln device(s) that match</source>
        <translation>
            <numerusform>List the %Ln device that matches</numerusform>
            <numerusform>List all %Ln devices that match</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DeviceActions</name>
    <message numerus="yes">
        <source>Reboot %Ln device(s)?</source>
        <translation>
            <numerusform>Reboot %Ln device?</numerusform>
            <numerusform>Reboot %Ln devices?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Ping %Ln device(s)</source>
        <translation>
            <numerusform>Ping %Ln device</numerusform>
            <numerusform>Ping %Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Redirect %Ln device(s) to another NMS</source>
        <translation>
            <numerusform>Redirect %Ln device to another NMS</numerusform>
            <numerusform>Redirect %Ln devices to another NMS</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>History of %Ln device(s)</source>
        <translation>
            <numerusform>History of %Ln device</numerusform>
            <numerusform>History of %Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Labels of %Ln device(s)</source>
        <translation>
            <numerusform>Labels of %Ln device</numerusform>
            <numerusform>Labels of %Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Configuration group of %Ln device(s)</source>
        <translation>
            <numerusform>Configuration group of %Ln device</numerusform>
            <numerusform>Configuration group of %Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Retire %Ln device(s)</source>
        <translation>
            <numerusform>Retire %Ln device</numerusform>
            <numerusform>Retire %Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Bring back %Ln device(s)</source>
        <translation>
            <numerusform>Bring back %Ln device</numerusform>
            <numerusform>Bring back %Ln devices</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DevicesPage</name>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln device</numerusform>
            <numerusform>%Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Export %Ln device(s)</source>
        <translation>
            <numerusform>Export %Ln device</numerusform>
            <numerusform>Export %Ln devices</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::DirectoryPage</name>
    <message numerus="yes">
        <source>Lookups here lose its %Ln endpoint(s).</source>
        <translation>
            <numerusform>Lookups here lose its %Ln endpoint.</numerusform>
            <numerusform>Lookups here lose its %Ln endpoints.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::EndpointTree</name>
    <message numerus="yes">
        <source>%Ln endpoint(s)</source>
        <translation>
            <numerusform>%Ln endpoint</numerusform>
            <numerusform>%Ln endpoints</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::EventsPage</name>
    <message numerus="yes">
        <source>Only of %Ln device(s)</source>
        <translation>
            <numerusform>Only of %Ln device</numerusform>
            <numerusform>Only of %Ln devices</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::FirstStart</name>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln device</numerusform>
            <numerusform>%Ln devices</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::GroupsPage</name>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln device</numerusform>
            <numerusform>%Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The default group takes over %Ln device(s).</source>
        <translation>
            <numerusform>The default group takes over %Ln device.</numerusform>
            <numerusform>The default group takes over %Ln devices.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Push the configuration to %Ln device(s) now</source>
        <translation>
            <numerusform>Push the configuration to %Ln device now</numerusform>
            <numerusform>Push the configuration to %Ln devices now</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change the timers or vendor TLVs of %Ln device(s)?</source>
        <translation>
            <numerusform>Change the timers or vendor TLVs of %Ln device?</numerusform>
            <numerusform>Change the timers or vendor TLVs of %Ln devices?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HeatMap</name>
    <message numerus="yes">
        <source>%Ln device(s), top to bottom, by %1 blocks</source>
        <translation>
            <numerusform>%Ln device, top to bottom, by %1 blocks</numerusform>
            <numerusform>%Ln devices, top to bottom, by %1 blocks</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::HistogramView</name>
    <message numerus="yes">
        <source>%1 to below %2: %Ln device(s)</source>
        <translation>
            <numerusform>%1 to below %2: %Ln device</numerusform>
            <numerusform>%1 to below %2: %Ln devices</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ImageList</name>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln device</numerusform>
            <numerusform>%Ln devices</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ImportDialog</name>
    <message numerus="yes">
        <source>Import %Ln device(s)</source>
        <translation>
            <numerusform>Import %Ln device</numerusform>
            <numerusform>Import %Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln bad row(s). Nothing is imported unless you skip bad rows.</source>
        <translation>
            <numerusform>%Ln bad row. Nothing is imported unless you skip bad rows.</numerusform>
            <numerusform>%Ln bad rows. Nothing is imported unless you skip bad rows.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln of these device(s) are already in the inventory, and get the values of these columns.</source>
        <translation>
            <numerusform>%Ln of these devices is already in the inventory, and gets the values of these columns.</numerusform>
            <numerusform>%Ln of these devices are already in the inventory, and get the values of these columns.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapPage</name>
    <message numerus="yes">
        <source>%Ln device(s) on the map</source>
        <translation>
            <numerusform>%Ln device on the map</numerusform>
            <numerusform>%Ln devices on the map</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MapView</name>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln device</numerusform>
            <numerusform>%Ln devices</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::MeshPage</name>
    <message numerus="yes">
        <source>%Ln device(s)</source>
        <translation>
            <numerusform>%Ln device</numerusform>
            <numerusform>%Ln devices</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::NeedsCard</name>
    <message numerus="yes">
        <source>%Ln device(s) are pending approval.</source>
        <translation>
            <numerusform>%Ln device is pending approval.</numerusform>
            <numerusform>%Ln devices are pending approval.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Notifier</name>
    <message numerus="yes">
        <source>%1 And %Ln more alarm(s).</source>
        <translation>
            <numerusform>%1 And %Ln more alarm.</numerusform>
            <numerusform>%1 And %Ln more alarms.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::ObservationsPage</name>
    <message numerus="yes">
        <source>About %Ln observer(s) will register again, and then be notified one by one.</source>
        <translation>
            <numerusform>About %Ln observer will register again, and then be notified one by one.</numerusform>
            <numerusform>About %Ln observers will register again, and then be notified one by one.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Remove %Ln observation(s)?</source>
        <translation>
            <numerusform>Remove %Ln observation?</numerusform>
            <numerusform>Remove %Ln observations?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>About %Ln observer(s) get no more values.</source>
        <translation>
            <numerusform>About %Ln observer gets no more values.</numerusform>
            <numerusform>About %Ln observers get no more values.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PacketFeed</name>
    <message numerus="yes">
        <source>%Ln packet(s)</source>
        <translation>
            <numerusform>%Ln packet</numerusform>
            <numerusform>%Ln packets</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PacketPane</name>
    <message numerus="yes">
        <source>Decompressed, %Ln byte(s)</source>
        <translation>
            <numerusform>Decompressed, %Ln byte</numerusform>
            <numerusform>Decompressed, %Ln bytes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The datagram, %Ln byte(s)</source>
        <translation>
            <numerusform>The datagram, %Ln byte</numerusform>
            <numerusform>The datagram, %Ln bytes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::PerformancePage</name>
    <message numerus="yes">
        <source>Remove %Ln flow(s)?</source>
        <translation>
            <numerusform>Remove %Ln flow?</numerusform>
            <numerusform>Remove %Ln flows?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::RolloutControls</name>
    <message numerus="yes">
        <source>Activate the next %Ln device(s)?</source>
        <translation>
            <numerusform>Activate the next %Ln device?</numerusform>
            <numerusform>Activate the next %Ln devices?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Try up to %Ln device(s) again?</source>
        <translation>
            <numerusform>Try up to %Ln device again?</numerusform>
            <numerusform>Try up to %Ln devices again?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Abort the update of %Ln device(s)?</source>
        <translation>
            <numerusform>Abort the update of %Ln device?</numerusform>
            <numerusform>Abort the update of %Ln devices?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Go on with %Ln device(s) despite the failures?</source>
        <translation>
            <numerusform>Go on with %Ln device despite the failures?</numerusform>
            <numerusform>Go on with %Ln devices despite the failures?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Begin to activate %Ln device(s) now?</source>
        <translation>
            <numerusform>Begin to activate %Ln device now?</numerusform>
            <numerusform>Begin to activate %Ln devices now?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Activate %Ln device(s) from %1?</source>
        <translation>
            <numerusform>Activate %Ln device from %1?</numerusform>
            <numerusform>Activate %Ln devices from %1?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Take %Ln device(s) back to the image from before?</source>
        <translation>
            <numerusform>Take %Ln device back to the image from before?</numerusform>
            <numerusform>Take %Ln devices back to the image from before?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Reschedule the activation of %Ln device(s)</source>
        <translation>
            <numerusform>Reschedule the activation of %Ln device</numerusform>
            <numerusform>Reschedule the activation of %Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Go on with %Ln device(s), although the image is worse?</source>
        <translation>
            <numerusform>Go on with %Ln device, although the image is worse?</numerusform>
            <numerusform>Go on with %Ln devices, although the image is worse?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::RolloutWizard</name>
    <message numerus="yes">
        <source>Update %Ln device(s)</source>
        <translation>
            <numerusform>Update %Ln device</numerusform>
            <numerusform>Update %Ln devices</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SelectionPanel</name>
    <message numerus="yes">
        <source>%Ln device(s) selected</source>
        <translation>
            <numerusform>%Ln device selected</numerusform>
            <numerusform>%Ln devices selected</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Export %Ln device(s)</source>
        <translation>
            <numerusform>Export %Ln device</numerusform>
            <numerusform>Export %Ln devices</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::SettingsPage</name>
    <message numerus="yes">
        <source>%Ln change(s) are not saved.</source>
        <translation>
            <numerusform>%Ln change is not saved.</numerusform>
            <numerusform>%Ln changes are not saved.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Change this for %Ln device(s)?</source>
        <translation>
            <numerusform>Change this for %Ln device?</numerusform>
            <numerusform>Change this for %Ln devices?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::Timeline</name>
    <message numerus="yes">
        <source>%1: %Ln device(s), from %2</source>
        <translation>
            <numerusform>%1: %Ln device, from %2</numerusform>
            <numerusform>%1: %Ln devices, from %2</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::TlvBrowser</name>
    <message numerus="yes">
        <source>TLVs of %Ln device(s)</source>
        <translation>
            <numerusform>TLVs of %Ln device</numerusform>
            <numerusform>TLVs of %Ln devices</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Write %1 to %Ln device(s)?</source>
        <translation>
            <numerusform>Write %1 to %Ln device?</numerusform>
            <numerusform>Write %1 to %Ln devices?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WaitingCard</name>
    <message numerus="yes">
        <source>Admit %Ln device(s)?</source>
        <translation>
            <numerusform>Admit %Ln device?</numerusform>
            <numerusform>Admit %Ln devices?</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 %2 at %3
Asked %Ln time(s), last at %4</source>
        <translation>
            <numerusform>%1 %2 at %3
Asked %Ln time, last at %4</numerusform>
            <numerusform>%1 %2 at %3
Asked %Ln times, last at %4</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>meshdeck::ui::WaveView</name>
    <message numerus="yes">
        <source>The latest %Ln packet(s), oldest first. A number counts those between two edges; a dot is one with event bits.</source>
        <translation>
            <numerusform>The latest %Ln packet, oldest first. A number counts those between two edges; a dot is one with event bits.</numerusform>
            <numerusform>The latest %Ln packets, oldest first. A number counts those between two edges; a dot is one with event bits.</numerusform>
        </translation>
    </message>
</context>
</TS>
