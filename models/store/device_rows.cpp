#include "models/store/device_rows.h"

#include "models/store/device_log.h"

namespace meshdeck::store {
namespace {

/// A braced list is evaluated from left to right, as the columns are read.
fleet::Device deviceOf(Row& row)
{
    fleet::Device device{
        .eid = {row.number<std::uint64_t>()},
        .description = fleet::Description{row.text(), row.text().split(',', Qt::SkipEmptyParts)},
        .serial = CompactText(row.text()),
        .product = Interned(fleet::Product{row.text(), row.text(), row.text(), row.text(), toBytes(row.bytes())})};
    device.link = {.pan = row.optionalNumber(),
                   .hops = row.optionalNumber(),
                   .rssi = row.optionalNumber(),
                   .pathEtx = row.optionalNumber(),
                   .interfaceId = row.number<std::uint64_t>(),
                   .parent = row.number<std::uint64_t>()};
    device.state = static_cast<fleet::State>(row.number<std::size_t>() % fleet::stateCount);
    device.sendsHeartbeats = row.number<bool>();
    device.refusedSetup = row.number<bool>();
    device.endpoint = {IpAddress::fromBytes(row.bytes()).value_or(IpAddress()), row.number<std::uint16_t>(),
                       row.number<std::uint32_t>()};
    device.session = row.number<std::uint64_t>();
    fleet::Setup setup;
    setup.groups = {row.number<std::uint32_t>(), row.number<std::uint32_t>()};
    setup.heldGroups = {row.number<std::uint32_t>(), row.number<std::uint32_t>()};
    setup.subscription = row.number<std::uint64_t>();
    setup.reportInterval = row.number<Seconds>();
    setup.heartbeatInterval = row.number<Seconds>();
    device.lastSeen = row.time();
    device.registeredAt = row.time();
    device.heardAt = row.number<Uptime>();
    device.downAt = row.number<Uptime>();
    device.clock = row.number<std::uint32_t>();
    for (std::uint64_t& newest : device.newest)
        newest = row.number<std::uint64_t>();
    setup.heldExtras = row.number<std::uint64_t>();
    setup.refusedExtras = row.number<std::uint64_t>();
    device.setup = Interned(setup);
    device.incident = row.number<std::uint64_t>();
    device.retired = row.number<bool>();
    return device;
}

} // namespace

Result<> moveDeviceRowsToLog(Database& database)
{
    fleet::Changes changes;
    return database
        .each("SELECT eid, name, labels, serial, model, maker, firmware, hardware, image_hash, pan, hops, rssi, "
              "path_etx, "
              "interface_id, parent, state, sends_heartbeats, refused_setup, address, port, interface, session, "
              "configuration_group, firmware_group, held_configuration_group, held_firmware_group, subscription, "
              "report_interval, heartbeat_interval, last_seen, registered_at, heard_at, down_at, clock, "
              "newest_registration, newest_report, newest_heartbeat, newest_answer, held_extras, refused_extras, "
              "incident, "
              "retired FROM devices",
              {}, [&](Row& row) { changes.devices.push_back(deviceOf(row)); })
        .and_then([&] { return appendToDeviceLog(database, changes); })
        .and_then([&] { return database.script("DROP TABLE devices"); });
}

} // namespace meshdeck::store
