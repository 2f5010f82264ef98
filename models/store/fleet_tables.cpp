#include "models/store/fleet_tables.h"

#include "models/store/device_log.h"
#include "models/store/inventory_tables.h"
#include "models/store/journal_tables.h"

namespace meshdeck::store {

Result<fleet::Snapshot> loadFleet(Database& database)
{
    const auto lastRegistration = database.number("SELECT max(number) FROM registrations");
    const auto lastReport = database.number("SELECT max(number) FROM reports");
    if (!lastRegistration || !lastReport)
        return fail(lastReport ? lastRegistration : lastReport);
    auto devices = readDeviceLog(database);
    if (!devices)
        return fail(devices);
    return loadDetails(database, *devices).map([&] {
        return fleet::Snapshot{std::move(*devices), static_cast<std::uint64_t>(*lastRegistration),
                               static_cast<std::uint64_t>(*lastReport)};
    });
}

Result<> saveFleet(Database& database, const fleet::Changes& changes)
{
    Result<> result = appendToDeviceLog(database, changes);
    for (auto entry = changes.details.begin(); result && entry != changes.details.end(); ++entry)
        result = saveDetails(database, entry->first, entry->second.get());
    return result.and_then([&] { return appendToJournal(database, changes.journal); });
}

} // namespace meshdeck::store
