#include "models/store/area_table.h"

#include "models/store/records.h"

#include <set>

namespace meshdeck::store {

Result<geo::Areas> loadAreas(Database& database)
{
    return loadAllRecords<api::Area>(database, "SELECT record FROM areas").and_then([](const auto& records) {
        return geo::Areas().with(records);
    });
}

Result<> saveAreas(Database& database, const geo::Areas& before, const geo::Areas& after)
{
    const std::set had(before.all().begin(), before.all().end());
    const std::set has(after.all().begin(), after.all().end());
    Writes run(database);
    for (const auto& area : before.all()) {
        if (!has.contains(area))
            run("DELETE FROM areas WHERE name = ?", {area->name.toCaseFolded()});
    }
    for (const auto& area : after.all()) {
        if (!had.contains(area))
            run("REPLACE INTO areas VALUES (?, ?)",
                {area->name.toCaseFolded(), asBytes(area->record.SerializeAsString())});
    }
    return run.result();
}

} // namespace meshdeck::store
