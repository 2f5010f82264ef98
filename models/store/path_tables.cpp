#include "models/store/path_tables.h"

#include "models/base/text.h"
#include "models/store/observation_tables.h"
#include "models/store/records.h"

namespace meshdeck::store {

Result<StoredPaths> loadPaths(Database& database)
{
    StoredPaths memory;
    const auto takeLimit = [&](Row& row) {
        const Bytes digest = toBytes(row.bytes());
        memory.limits[digest] = row.number<std::uint64_t>();
    };
    if (const Result<> read = database.each("SELECT record FROM flows ORDER BY id", {}, appendRecordTo(memory.flows));
        !read)
        return fail(read);
    if (const Result<> read = database.each("SELECT record FROM credentials", {}, appendRecordTo(memory.credentials));
        !read)
        return fail(read);
    if (const Result<> read = database.each("SELECT digest, sequence_limit FROM oscore_limits", {}, takeLimit); !read)
        return fail(read);
    const auto observations = loadObservations(database);
    if (!observations)
        return fail(observations);
    memory.observations = *observations;
    return memory;
}

Result<> savePaths(Database& database, const pm::FlowTable::Changes& changes)
{
    Writes run(database);
    for (const api::Flow& flow : changes.flows)
        run("REPLACE INTO flows VALUES (?, ?)", {flow.id(), asBytes(flow.SerializeAsString())});
    for (const auto& [flow, tier, values] : changes.points)
        run("REPLACE INTO flow_points VALUES (?, ?, ?, ?)",
            {flow, tier, values.time_ms(), asBytes(values.SerializeAsString())});
    for (const std::uint64_t id : changes.removed) {
        run("DELETE FROM flows WHERE id = ?", {id});
        run("DELETE FROM flow_points WHERE flow = ?", {id});
    }
    return run.result();
}

Result<std::vector<api::PathPoint>> loadPoints(Database& database, std::uint64_t flow, std::size_t tier, Instant since)
{
    std::vector<api::PathPoint> points;
    return database
        .each("SELECT record FROM flow_points WHERE flow = ? AND tier = ? AND time >= ? ORDER BY time",
              {flow, tier, since}, appendRecordTo(points))
        .map([&] { return points; });
}

Result<> prunePoints(Database& database, Instant now)
{
    Result<> pruned;
    for (std::size_t tier = 0; pruned && tier < pm::tiers.size(); ++tier)
        pruned = database.run("DELETE FROM flow_points WHERE flow IN (SELECT id FROM flows) AND tier = ? AND time < ?",
                              {tier, now - pm::tiers[tier].span});
    return pruned;
}

Result<> saveCredential(Database& database, const std::string& name, const std::optional<api::Credential>& record)
{
    if (!record)
        return database.run("DELETE FROM credentials WHERE name = ?", {toText(name)});
    return database.run("REPLACE INTO credentials VALUES (?, ?)", {toText(name), asBytes(record->SerializeAsString())});
}

Result<> saveLimits(Database& database, const keyring::Limits& limits)
{
    Writes run(database);
    for (const auto& [digest, limit] : limits)
        run("REPLACE INTO oscore_limits VALUES (?, ?)", {digest, limit});
    return run.result();
}

Result<> raiseLimits(Database& database, std::int64_t by)
{
    return database.run("UPDATE oscore_limits SET sequence_limit = sequence_limit + ?", {by});
}

} // namespace meshdeck::store
