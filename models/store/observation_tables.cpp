#include "models/store/observation_tables.h"

#include "models/store/records.h"

namespace meshdeck::store {

Result<std::vector<api::Observation>> loadObservations(Database& database)
{
    std::vector<api::Observation> records;
    return database.each("SELECT record FROM observations ORDER BY id", {}, appendRecordTo(records)).map([&] {
        return records;
    });
}

Result<> saveObservations(Database& database, const observe::ObservationLog::Changes& changes)
{
    constexpr std::int64_t largeOnesKept = 32;
    Writes run(database);
    for (const api::Observation& record : changes.records)
        run("REPLACE INTO observations VALUES (?, ?)", {record.id(), asBytes(record.SerializeAsString())});
    for (const auto& [id, notice] : changes.notices) {
        const auto number = static_cast<std::int64_t>(notice.number());
        run("REPLACE INTO notices VALUES (?, ?, ?)", {id, number, asBytes(notice.SerializeAsString())});
        run("DELETE FROM notices WHERE observation = ? AND number <= ?",
            {id, number - std::int64_t{observe::ObservationLog::logSize}});
        run("DELETE FROM notices WHERE observation = ? AND number = ? AND length(record) > 2048",
            {id, number - largeOnesKept});
    }
    for (const std::uint64_t id : changes.removed) {
        run("DELETE FROM observations WHERE id = ?", {id});
        run("DELETE FROM notices WHERE observation = ?", {id});
    }
    return run.result();
}

Result<std::vector<api::Notice>> loadNotices(Database& database, std::uint64_t observation, std::uint64_t after)
{
    std::vector<api::Notice> notices;
    return database
        .each("SELECT record FROM notices WHERE observation = ? AND number > ? ORDER BY number", {observation, after},
              appendRecordTo(notices))
        .map([&] { return notices; });
}

} // namespace meshdeck::store
