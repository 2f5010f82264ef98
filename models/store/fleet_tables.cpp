#include "models/store/fleet_tables.h"

#include "models/store/inventory_tables.h"
#include "models/store/journal_tables.h"

namespace meshdeck::store {
namespace {

const std::string& deviceColumns()
{
    static const std::string columns =
        "eid, name, labels, serial, model, maker, firmware, hardware, image_hash, pan, hops, rssi, path_etx, "
        "interface_id, parent, state, sends_heartbeats, refused_setup, address, port, interface, session, "
        "configuration_group, firmware_group, held_configuration_group, held_firmware_group, subscription, "
        "report_interval, heartbeat_interval, last_seen, registered_at, heard_at, down_at, clock, "
        "newest_registration, newest_report, newest_heartbeat, newest_answer, held_extras, refused_extras, incident, "
        "retired";
    return columns;
}

Result<> saveDevice(Database& database, const fleet::Device& device)
{
    static const std::string sql = [] {
        std::string marks = "?";
        for (auto i = std::ranges::count(deviceColumns(), ','); i > 0; --i)
            marks += ",?";
        return "REPLACE INTO devices (" + deviceColumns() + ") VALUES (" + marks + ")";
    }();
    const fleet::Product& product = device.runs();
    const fleet::Link& link = device.link;
    // clang-format off
    return database.run(sql, {
        device.eid.value, device.name, device.labels.join(','), device.serial,
        product.model, product.maker, product.firmware, product.hardware, product.imageHash,
        link.pan, link.hops, link.rssi, link.pathEtx, link.interfaceId, link.parent,
        static_cast<int>(device.state), device.sendsHeartbeats, device.refusedSetup,
        ByteView(device.endpoint.address.bytes), device.endpoint.port, device.endpoint.interface, device.session,
        device.groups.configuration, device.groups.firmware, device.heldGroups.configuration, device.heldGroups.firmware,
        device.subscription, device.reportInterval.count(), device.heartbeatInterval.count(),
        device.lastSeen, device.registeredAt, device.heardAt.count(), device.downAt.count(), device.clock,
        device.newest[0], device.newest[1], device.newest[2], device.newest[3],
        device.heldExtras, device.refusedExtras, device.incident, device.retired});
    // clang-format on
}

/// A braced list is evaluated from left to right, as the columns are read.
fleet::Device deviceOf(Row& row, fleet::ProductPool& products)
{
    fleet::Device device{.eid = {row.number<std::uint64_t>()},
                         .name = row.text(),
                         .labels = row.text().split(',', Qt::SkipEmptyParts),
                         .serial = row.text()};
    const fleet::Product product{row.text(), row.text(), row.text(), row.text(), toBytes(row.bytes())};
    if (product != fleet::Product())
        device.product = products.share(product);
    device.link = {row.optionalNumber(), row.optionalNumber(),        row.optionalNumber(),
                   row.optionalNumber(), row.number<std::uint64_t>(), row.number<std::uint64_t>()};
    device.state = static_cast<fleet::State>(row.number<std::size_t>() % fleet::stateCount);
    device.sendsHeartbeats = row.number<bool>();
    device.refusedSetup = row.number<bool>();
    device.endpoint = {IpAddress::fromBytes(row.bytes()).value_or(IpAddress()), row.number<std::uint16_t>(),
                       row.number<std::uint32_t>()};
    device.session = row.number<std::uint64_t>();
    device.groups = {row.number<std::uint32_t>(), row.number<std::uint32_t>()};
    device.heldGroups = {row.number<std::uint32_t>(), row.number<std::uint32_t>()};
    device.subscription = row.number<std::uint64_t>();
    device.reportInterval = row.number<Seconds>();
    device.heartbeatInterval = row.number<Seconds>();
    device.lastSeen = row.time();
    device.registeredAt = row.time();
    device.heardAt = row.number<Uptime>();
    device.downAt = row.number<Uptime>();
    device.clock = row.number<std::uint32_t>();
    for (std::uint64_t& newest : device.newest)
        newest = row.number<std::uint64_t>();
    device.heldExtras = row.number<std::uint64_t>();
    device.refusedExtras = row.number<std::uint64_t>();
    device.incident = row.number<std::uint64_t>();
    device.retired = row.number<bool>();
    return device;
}

} // namespace

Result<fleet::Snapshot> loadFleet(Database& database)
{
    const auto count = database.number("SELECT count(*) FROM devices");
    const auto lastRegistration = database.number("SELECT max(number) FROM registrations");
    const auto lastReport = database.number("SELECT max(number) FROM reports");
    for (const auto& read : {count, lastRegistration, lastReport}) {
        if (!read)
            return fail(read);
    }
    fleet::Snapshot snapshot{
        {}, static_cast<std::uint64_t>(*lastRegistration), static_cast<std::uint64_t>(*lastReport)};
    snapshot.devices.reserve(static_cast<std::size_t>(*count));
    fleet::ProductPool products;
    const auto read = database.each("SELECT " + deviceColumns() + " FROM devices", {},
                                    [&](Row& row) { snapshot.devices.put(deviceOf(row, products)); });
    return read.and_then([&] { return loadDetails(database, snapshot.devices); }).map([&] {
        return std::move(snapshot);
    });
}

Result<> saveFleet(Database& database, const fleet::Changes& changes)
{
    Result<> result;
    for (auto eid = changes.removed.begin(); result && eid != changes.removed.end(); ++eid)
        result = database.run("DELETE FROM devices WHERE eid = ?", {eid->value});
    for (auto device = changes.devices.begin(); result && device != changes.devices.end(); ++device)
        result = saveDevice(database, *device);
    for (auto entry = changes.details.begin(); result && entry != changes.details.end(); ++entry)
        result = saveDetails(database, entry->first, entry->second.get());
    for (auto entry = changes.journal.begin(); result && entry != changes.journal.end(); ++entry)
        result = appendToJournal(database, *entry);
    return result;
}

} // namespace meshdeck::store
