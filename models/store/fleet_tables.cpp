#include "models/store/fleet_tables.h"

#include "models/store/device_log.h"
#include "models/store/inventory_tables.h"
#include "models/store/journal_tables.h"

namespace meshdeck::store {
namespace {

Result<fleet::PanTable> loadPans(Database& database, const fleet::DeviceTable& devices)
{
    fleet::PanTable pans;
    const auto take = [&](Row& row) {
        fleet::Pan pan{row.number<std::int32_t>(), {row.number<std::int32_t>(), std::string(asText(row.bytes()))}};
        pan.identity.dodag = IpAddress::fromBytes(row.bytes());
        pan.settings = {row.text(), row.number<fleet::RadioKind>()};
        if (const QString budget = row.text(); !budget.isEmpty())
            pan.settings.budget = budget.toDouble();
        pan.settings.multicast = row.text();
        pans.put(pan);
    };
    if (const Result<> read =
            database.each("SELECT number, pan_id, network, dodag, name, radio, budget, multicast FROM pans", {}, take);
        !read)
        return fail(read);
    std::vector<bool> isChecked(UINT16_MAX + 1);
    for (const fleet::Device& device : devices.all()) {
        const auto number = static_cast<std::uint16_t>(device.pan.valueOr(0));
        if (!device.pan || isChecked[number])
            continue;
        isChecked[number] = true;
        if (!pans.find(number))
            pans.put({number, {number}});
    }
    return pans;
}

Result<> savePan(Database& database, const fleet::Pan& pan)
{
    const auto& [id, network, dodag] = pan.identity;
    return database.run("REPLACE INTO pans VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                        {pan.number, id, asBytes(network), dodag ? ByteView(dodag->bytes) : ByteView(),
                         pan.settings.name, static_cast<int>(pan.settings.radio), pan.values()["budget"],
                         pan.settings.multicast});
}

} // namespace

Result<fleet::Snapshot> loadFleet(Database& database)
{
    const auto lastRegistration = database.number("SELECT max(number) FROM registrations");
    const auto lastReport = database.number("SELECT max(number) FROM reports");
    if (!lastRegistration || !lastReport)
        return fail(lastReport ? lastRegistration : lastReport);
    auto snapshot = readDeviceLog(database);
    if (!snapshot)
        return snapshot;
    auto pans = loadPans(database, snapshot->devices);
    if (!pans)
        return fail(pans);
    if (const Result<> loaded = loadDetails(database, snapshot->devices); !loaded)
        return fail(loaded);
    snapshot->lastRegistration = static_cast<std::uint64_t>(*lastRegistration);
    snapshot->lastReport = static_cast<std::uint64_t>(*lastReport);
    snapshot->pans = std::move(*pans);
    return snapshot;
}

Result<> saveFleet(Database& database, const fleet::Changes& changes)
{
    Result<> result = appendToDeviceLog(database, changes);
    for (auto entry = changes.details.begin(); result && entry != changes.details.end(); ++entry)
        result = saveDetails(database, entry->first, entry->second.details());
    for (auto pan = changes.pans.begin(); result && pan != changes.pans.end(); ++pan)
        result = savePan(database, *pan);
    return result.and_then([&] { return appendToJournal(database, changes.journal); });
}

} // namespace meshdeck::store
