#include "models/store/monitoring_tables.h"

#include "models/base/phrase.h"
#include "models/base/text.h"
#include "models/store/audit_devices.h"
#include "models/store/inventory_tables.h"
#include "models/store/records.h"
#include <set>

namespace meshdeck::store {

namespace {

constexpr std::array<const char*, monitoring::metricCount> metricColumns{"signal",   "etx",       "hops",
                                                                         "bytes_in", "bytes_out", "uptime"};

std::int64_t bucketOf(Instant time, std::size_t tier)
{
    return time.time_since_epoch() / monitoring::tiers[tier].bucket;
}

api::Event eventIn(Row& row)
{
    api::Event event;
    const ByteView record = row.bytes();
    event.ParseFromArray(record.data(), static_cast<int>(record.size()));
    event.set_id(row.number<std::uint64_t>());
    if (const std::int64_t time = row.number(); time != 0) {
        event.set_acknowledged_ms(time);
        event.set_user(row.text().toStdString());
    }
    return event;
}

/// SQLite only folds the case of ASCII.
QString searchTextOf(const api::Event& event)
{
    std::string text = event.text() + ' ' + event.eid() + ' ' + event.user();
    for (const api::Event::Change& change : event.changes())
        text += ' ' + change.before() + ' ' + change.after();
    return toText(text).toCaseFolded();
}

std::uint64_t patternIdOf(const api::Event& event)
{
    return fingerprint(asBytes(event.wording().pattern()));
}

/// So that a reader finds an event by the words that they see, whatever language the service has.
Result<> savePattern(Database& database, const api::Event& event)
{
    return database.run("INSERT INTO event_patterns VALUES (?, ?) ON CONFLICT (id) DO NOTHING",
                        {patternIdOf(event), translationsOf(event.wording().pattern()).join('\n').toCaseFolded()});
}

/// Each device takes up to 583 lookups, since rows are in the order of time.
Result<> deleteHistoryOfRemoved(Database& database, std::int64_t devices)
{
    std::vector<std::pair<std::int64_t, Instant>> removed;
    const auto take = [&](Row& row) {
        const std::int64_t eid = row.number();
        removed.emplace_back(eid, row.time());
    };
    if (Result<> read = database.each("SELECT eid, removed_at FROM removed_devices LIMIT ?", {devices}, take); !read)
        return read;
    Writes run(database);
    for (const auto& [eid, time] : removed) {
        for (std::size_t tier = 0; tier < monitoring::tiers.size(); ++tier)
            run("DELETE FROM history WHERE tier = ?1 AND eid = ?2 AND bucket IN (WITH RECURSIVE wanted(n) AS (SELECT "
                "?3 "
                "UNION ALL SELECT n + 1 FROM wanted WHERE n + 1 < ?4) SELECT n FROM wanted)",
                {tier, eid, bucketOf(time - monitoring::tiers[tier].span, tier), bucketOf(time, tier)});
        run("DELETE FROM removed_devices WHERE eid = ?", {eid});
    }
    return run.result();
}

constexpr std::int64_t removedAtOnce = 50;

/// Adds the records that have the device among others, each with what it has changed about that one.
Result<> addActionsOn(Database& database, Eui64 eid, std::int64_t before, std::size_t limit,
                      api::ListEvents::Reply& reply)
{
    const auto actions = findActionsOn(database, eid, before, limit);
    if (!actions)
        return fail(actions);
    std::map<std::int64_t, api::Event, std::greater<>> found;
    for (const api::Event& event : reply.events())
        found[static_cast<std::int64_t>(event.id())] = event;
    for (const auto& [id, changes] : *actions) {
        api::Event& action = found[id];
        if (Result<> read = database.each("SELECT record, id, 0 FROM audit WHERE id = ?", {id},
                                          [&](Row& row) { action = eventIn(row); });
            !read)
            return read;
        if (!changes.empty())
            action.clear_changes();
        events::addChanges(action, changes);
    }
    reply.clear_events();
    for (auto entry = found.begin(); entry != found.end() && std::cmp_less(reply.events_size(), limit); ++entry)
        *reply.add_events() = entry->second;
    return {};
}

} // namespace

Result<> forgetHistory(Database& database, std::span<const Eui64> eids, Instant now)
{
    Writes run(database);
    for (const Eui64 eid : eids) {
        run("REPLACE INTO removed_devices VALUES (?, ?)", {eid.value, now});
        // These are the rows that it would go on with if it were added again.
        for (std::size_t tier = 0; tier < monitoring::tiers.size(); ++tier)
            run("DELETE FROM history WHERE tier = ? AND bucket = ? AND eid = ?",
                {tier, bucketOf(now, tier), eid.value});
    }
    return run.result().and_then([&] { return deleteHistoryOfRemoved(database, removedAtOnce); });
}

Result<> saveSamples(Database& database, const std::vector<monitoring::Sample>& samples)
{
    static const std::string sql = [] {
        QStringList sums;
        for (const char* column : std::span(metricColumns).first(monitoring::metricCount - 1))
            sums << QString("%1 = history.%1 + excluded.%1, %1_weight = history.%1_weight + excluded.%1_weight")
                        .arg(column);
        return "INSERT INTO history VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (tier, bucket, "
               "eid) DO UPDATE SET " +
               sums.join(", ").toStdString() +
               ", uptime = CASE WHEN excluded.uptime_weight > 0 THEN excluded.uptime ELSE history.uptime END, "
               "uptime_weight = history.uptime_weight | excluded.uptime_weight";
    }();
    for (std::size_t tier = 0; tier < monitoring::tiers.size(); ++tier) {
        for (const auto& [eid, time, v] : samples) {
            auto saved = database.run(sql, {tier, bucketOf(time, tier), eid.value, v[0].sum, v[0].weight, v[1].sum,
                                            v[1].weight, v[2].sum, v[2].weight, v[3].sum, v[3].weight, v[4].sum,
                                            v[4].weight, v[5].sum, v[5].weight});
            if (!saved)
                return saved;
        }
    }
    return {};
}

Result<monitoring::Curve> loadCurve(Database& database, Eui64 eid, api::GetHistory::Metric metric,
                                    api::GetHistory::Span span, Instant now)
{
    // Rows are in the order of time, which keeps writes together. So a device's are looked up bucket by bucket.
    const auto tier = static_cast<std::size_t>(span);
    const QString sql =
        QString(
            "WITH RECURSIVE wanted(n) AS (SELECT min(bucket) FROM history WHERE tier = ?1 AND bucket >= ?3 "
            "UNION ALL SELECT n + 1 FROM wanted WHERE n < ?4) SELECT n, %1, %1_weight FROM wanted CROSS JOIN history "
            "WHERE tier = ?1 AND bucket = n AND eid = ?2 AND %1_weight > 0 ORDER BY n")
            .arg(metricColumns[static_cast<std::size_t>(metric)]);
    const auto removedAt = database.number("SELECT removed_at FROM removed_devices WHERE eid = ?", {eid.value});
    if (!removedAt)
        return fail(removedAt);
    const Instant from = std::max<Instant>(now - monitoring::tiers[tier].span, fromUnixMillis(*removedAt));
    monitoring::Curve curve;
    const auto take = [&](Row& row) {
        const Instant start(row.number() * monitoring::tiers[tier].bucket);
        curve.emplace_back(start, monitoring::Mean{row.number(), row.number()});
    };
    return database.each(sql.toStdString(), {tier, eid.value, bucketOf(from, tier), bucketOf(now, tier)}, take)
        .map([&] { return curve; });
}

Result<> pruneMonitoring(Database& database, Instant now, std::int64_t slice)
{
    for (std::size_t tier = 0; tier < monitoring::tiers.size(); ++tier) {
        auto pruned = database.run("DELETE FROM history WHERE tier = ?1 AND (bucket, eid) IN (SELECT bucket, eid FROM "
                                   "history WHERE tier = ?1 AND bucket < ?2 LIMIT ?3)",
                                   {tier, bucketOf(now - monitoring::tiers[tier].span, tier), slice});
        if (!pruned)
            return pruned;
    }
    if (Result<> deleted = deleteHistoryOfRemoved(database, removedAtOnce); !deleted)
        return deleted;
    Writes run(database);
    run("DELETE FROM events WHERE id IN (SELECT id FROM events WHERE is_open = 0 AND id <= (SELECT max(id) FROM "
        "events) - ? LIMIT ?)",
        {keptEvents, slice});
    run("DELETE FROM audit WHERE id <= (SELECT max(id) FROM audit) - ?", {keptActions});
    run("DELETE FROM audit_devices WHERE audit < (SELECT min(id) FROM audit)", {});
    return run.result();
}

Result<monitoring::StoredMonitoring> loadMonitoring(Database& database)
{
    monitoring::StoredMonitoring memory;
    const auto read = database
                          .each("SELECT record, id, 0 FROM events WHERE is_open = 1", {},
                                [&](Row& row) { memory.openAlarms.push_back(eventIn(row)); })
                          .and_then([&] { return database.number("SELECT max(id) FROM events"); })
                          .and_then([&](std::int64_t last) {
                              memory.lastEvent = static_cast<std::uint64_t>(last);
                              return loadFilters(database, FilterUse::AlarmRule);
                          });
    return read.map([&](const auto& rules) {
        memory.rules = rules;
        return memory;
    });
}

Result<> saveEvents(Database& database, const std::vector<api::Event>& events)
{
    std::set<std::uint64_t> patterns;
    for (const api::Event& event : events) {
        if (patterns.insert(patternIdOf(event)).second) {
            if (Result<> saved = savePattern(database, event); !saved)
                return saved;
        }
        auto saved = database.run(
            "INSERT INTO events VALUES (?, ?, ?, ?, 0, '', ?, ?, ?) ON CONFLICT (id) DO UPDATE SET "
            "acknowledged_at = CASE WHEN excluded.severity > events.severity THEN 0 ELSE events.acknowledged_at END, "
            "severity = excluded.severity, is_open = excluded.is_open, search = excluded.search, "
            "record = excluded.record, pattern = excluded.pattern",
            {event.id(), int{event.kind()}, int{event.severity()},
             event.severity() != api::Event::INFO && !event.has_cleared_ms(), searchTextOf(event),
             asBytes(event.SerializeAsString()), patternIdOf(event)});
        if (!saved)
            return saved;
    }
    return {};
}

Result<> appendToAudit(Database& database, const api::Event& action)
{
    if (Result<> saved = savePattern(database, action); !saved)
        return saved;
    return database.run("INSERT INTO audit VALUES ((SELECT coalesce(max(id), 0) + 1 FROM audit), ?, ?, ?)",
                        {searchTextOf(action), asBytes(action.SerializeAsString()), patternIdOf(action)});
}

Result<api::ListEvents::Reply> loadEvents(Database& database, const api::ListEvents& request)
{
    std::string sql = "SELECT record, id, 0 FROM audit WHERE ?4 = ?4";
    if (request.log() != api::ListEvents::AUDIT) {
        sql = "SELECT record, id, acknowledged_at, acknowledged_by FROM events WHERE ?4 IN (-1, kind)";
        sql += request.log() == api::ListEvents::OPEN_ALARMS ? " AND is_open = 1" : "";
        sql += request.unacknowledged() ? " AND severity > 0 AND acknowledged_at = 0" : "";
    }
    const auto before = static_cast<std::int64_t>(
        request.has_before() ? std::min<std::uint64_t>(request.before(), INT64_MAX) : INT64_MAX);
    const std::uint32_t limit = std::min(request.limit(), 5000U);
    const QString text = toText(request.text()).trimmed();
    api::ListEvents::Reply reply;
    Result<> read = database.each(
        sql + " AND id < ?1 AND (instr(search, ?2) > 0 OR pattern IN (SELECT known.id FROM event_patterns known "
              "WHERE instr(known.search, ?2) > 0)) ORDER BY id DESC LIMIT ?3",
        {before, text.toCaseFolded(), limit, request.has_kind() ? int{request.kind()} : -1},
        [&](Row& row) { *reply.add_events() = eventIn(row); });
    if (const auto eid = Eui64::parse(text); read && eid && request.log() == api::ListEvents::AUDIT)
        read = addActionsOn(database, *eid, before, limit, reply);
    return read.and_then([&] { return database.number("SELECT count(*) FROM events WHERE is_open = 1"); })
        .map([&](std::int64_t open) {
            reply.set_open_alarms(static_cast<std::uint32_t>(open));
            return reply;
        });
}

Result<std::vector<std::uint64_t>> unacknowledged(Database& database, std::span<const std::uint64_t> ids)
{
    std::vector<std::uint64_t> found;
    for (const std::uint64_t id : std::set(ids.begin(), ids.end())) {
        const auto state = database.number(
            "SELECT CASE WHEN severity > 0 AND acknowledged_at = 0 THEN 2 ELSE 1 END FROM events WHERE id = ?", {id});
        if (!state || *state == 0)
            return state ? fail(ErrorCode::NotFound, Text::tr("There is no event %1.").arg(id)) : fail(state);
        if (*state == 2)
            found.push_back(id);
    }
    return found;
}

Result<> acknowledge(Database& database, std::uint64_t id, const QString& user, Instant now)
{
    return database.run("UPDATE events SET acknowledged_at = ?, acknowledged_by = ? WHERE id = ?", {now, user, id});
}

} // namespace meshdeck::store
