#include "models/store/state_log.h"

#include "models/store/packing.h"
#include "models/store/records.h"

namespace meshdeck::store {

Result<> saveStateChanges(Database& database, Instant time, std::span<const fleet::StateChange> changes)
{
    if (changes.empty())
        return {};
    Bytes content;
    Packer out(content);
    for (std::uint64_t previous = 0; const auto& [eid, before, after, since] : changes) {
        out(eid.value - previous, static_cast<unsigned>(before) << 2 | static_cast<unsigned>(after));
        if (after == fleet::State::Down) // So many seconds earlier.
            out(std::max(std::chrono::round<Seconds>(time - since.value_or(time)), 0s));
        previous = eid.value;
    }
    return database.run(
        "INSERT INTO state_changes VALUES ((SELECT coalesce(max(number), 0) + 1 FROM state_changes), ?, ?)",
        {time, content});
}

Result<> saveWatched(Database& database, const Span& span)
{
    return database.run("REPLACE INTO watched VALUES (?, ?)", {span.start, span.end});
}

Result<monitoring::AvailabilityCounter> countAvailability(Database& database, const Span& period,
                                                          std::optional<Span> watching)
{
    std::vector<Span> watched;
    if (watching)
        watched.push_back(*watching);
    if (const Result<> read =
            database.each("SELECT start_time, end_time FROM watched WHERE start_time < ? AND end_time > ?",
                          {period.end, period.start}, [&](Row& row) { watched.push_back({row.time(), row.time()}); });
        !read)
        return fail(read);

    monitoring::AvailabilityCounter counter(period, watched);
    return catchUp(database, counter).map([&] { return std::move(counter); });
}

Result<> catchUp(Database& database, monitoring::AvailabilityCounter& counter)
{
    std::vector<fleet::StateChange> changes;
    const auto take = [&](Row& row) {
        counter.lastLogEntry = row.number();
        const Instant time = row.time();
        changes.clear();
        Unpacker in(row.bytes());
        for (std::uint64_t eid = 0; !in.isAtEnd() && in.isIntact();) {
            eid += in.number();
            const std::uint64_t states = in.number();
            changes.push_back(
                {{eid}, static_cast<fleet::State>(states >> 2 & 3), static_cast<fleet::State>(states & 3)});
            if (changes.back().after == fleet::State::Down)
                changes.back().since = time - Seconds(in.number() & UINT32_MAX);
        }
        counter.add(time, changes);
    };
    if (counter.lastLogEntry > 0)
        return database.each("SELECT number, time, content FROM state_changes WHERE number > ? ORDER BY number",
                             {counter.lastLogEntry}, take);
    return database.each("SELECT number, time, content FROM state_changes WHERE number >= (SELECT number FROM "
                         "state_changes WHERE time >= ? ORDER BY time, number LIMIT 1) ORDER BY number",
                         {counter.period().start}, take);
}

Result<> pruneStateLog(Database& database, Instant oldest)
{
    Writes run(database);
    run("DELETE FROM state_changes WHERE number IN (SELECT number FROM state_changes WHERE time < ? LIMIT 10000)",
        {oldest});
    run("DELETE FROM watched WHERE start_time < ?", {oldest});
    return run.result();
}

} // namespace meshdeck::store
