#include "app/service/modules/devices/messages.h"

#include "models/protocol/csmp/catalog.h"

namespace meshdeck::service {

static_assert(static_cast<int>(fleet::State::Down) == api::Device::DOWN &&
              api::Device::State_ARRAYSIZE == fleet::stateCount);

void fill(api::Device& out, const fleet::Device& device, const fleet::ConfigGroups& groups)
{
    out.set_eid(device.eid.toStdString());
    out.set_state(static_cast<api::Device::State>(device.state));
    out.set_name(device.name.toStdString());
    out.set_model(device.runs().model.toStdString());
    out.set_firmware(device.runs().firmware.toStdString());
    out.set_hardware(device.runs().hardware.toStdString());
    out.set_serial(device.serial.toStdString());
    for (const QString& label : device.labels)
        out.add_labels(label.toStdString());
    if (device.wasHeard()) {
        out.set_address(device.endpoint.address.toString().toStdString());
        out.set_last_seen_ms(unixMillis(device.lastSeen));
    }
    if (device.link.pan)
        out.set_pan(*device.link.pan);
    if (device.link.hops)
        out.set_hops(*device.link.hops);
    if (device.link.rssi)
        out.set_rssi(*device.link.rssi);
    if (device.link.pathEtx)
        out.set_path_etx(*device.link.pathEtx);
    out.set_group(groups.of(device).name.toStdString());
    out.set_config(static_cast<api::Device::Config>(groups.fitOf(device)));
    out.set_retired(device.retired);
    if (device.incident != 0 && device.state == fleet::State::Down)
        out.set_incident(device.incident);

    const fleet::Details& details = device.described();
    out.set_device_type(details.deviceType.toStdString());
    out.set_function(details.function.toStdString());
    if (details.position) {
        out.set_lat(details.position->lat);
        out.set_lng(details.position->lng);
    }
    for (const auto& [name, value] : details.properties) {
        api::Property& property = *out.add_properties();
        property.set_name(name.toStdString());
        property.set_value(value.toStdString());
    }
}

void fill(api::Tlv& out, const csmp::TlvId& id, ByteView value, Instant received)
{
    out.set_tlv(id.wireType());
    out.set_name(csmp::nameOf(id).toStdString());
    out.set_value(value.data(), value.size());
    out.set_received_ms(unixMillis(received));
}

} // namespace meshdeck::service
