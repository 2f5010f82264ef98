#include "models/store/history_tables.h"

#include "models/store/history_runs.h"
#include "models/store/records.h"

namespace meshdeck::store {
namespace {

using SampleList = std::vector<const monitoring::Sample*>;

std::int64_t keyOf(const monitoring::Sample* sample)
{
    return static_cast<std::int64_t>(sample->eid.value);
}

Result<> writeDevices(Database& database, history::Run run, const SampleList& samples)
{
    if (Result<> added = addRun(database, run); !added)
        return added;
    std::vector<std::pair<std::int64_t, const monitoring::Sample*>> sorted;
    sorted.reserve(samples.size());
    for (const monitoring::Sample* sample : samples)
        sorted.emplace_back(keyOf(sample), sample);
    std::ranges::sort(sorted);

    RunWriter writer(database, run);
    history::Series series;
    for (auto next = sorted.begin(); next != sorted.end();) {
        const std::int64_t key = next->first;
        for (series.clear(); next != sorted.end() && next->first == key; ++next)
            next->second->appendTo(series);
        writer.add(key, series);
    }
    return writer.finish();
}

/// Over many devices, the last uptime would be that of any one. So a roll-up has their mean.
void addToRollUp(history::Series& sums, history::Point point, std::int64_t minute)
{
    point.time = minute;
    if (point.kind == history::Aggregation::Latest)
        point.kind = history::Aggregation::Level;
    if (const auto same = std::ranges::find(sums, point.metric, &history::Point::metric); same != sums.end())
        same->add(point);
    else
        sums.push_back(point);
}

Result<> writeRollUps(Database& database, history::Run run, const SampleList& samples)
{
    absl::flat_hash_map<std::pair<std::int64_t, std::int64_t>, history::Series> byKeyAndMinute;
    history::Series points;
    for (const monitoring::Sample* sample : samples) {
        points.clear();
        sample->appendTo(points);
        const std::int64_t minute = history::startOfStep(unixSeconds(sample->time), monitoring::rollUpResolution);
        for (const std::int64_t key : sample->rollUps) {
            if (key == 0)
                continue;
            history::Series& sums = byKeyAndMinute[{key, minute}];
            for (const history::Point& point : points)
                addToRollUp(sums, point, minute);
        }
    }
    std::map<std::int64_t, history::Series> byKey;
    for (const auto& [keyAndMinute, sums] : byKeyAndMinute)
        std::ranges::copy(sums, std::back_inserter(byKey[keyAndMinute.first]));

    run.family = history::Family::RollUps;
    run.firstTime = history::startOfStep(run.firstTime, monitoring::rollUpResolution);
    if (Result<> added = addRun(database, run); !added)
        return added;
    RunWriter writer(database, run);
    for (auto& [key, series] : byKey)
        writer.add(key, series);
    return writer.finish();
}

} // namespace

Result<> saveSamples(Database& database, std::span<const monitoring::Sample> samples)
{
    std::map<std::int64_t, SampleList> byDay;
    for (const monitoring::Sample& sample : samples)
        byDay[history::startOfStep(unixSeconds(sample.time), history::oneDay)].push_back(&sample);
    for (const auto& [day, own] : byDay) {
        const auto [first, last] = std::ranges::minmax(own, {}, &monitoring::Sample::time);
        const history::Run run{.firstTime = unixSeconds(first->time), .lastTime = unixSeconds(last->time)};
        if (Result<> written = writeDevices(database, run, own); !written)
            return written;
        if (Result<> written = writeRollUps(database, run, own); !written)
            return written;
    }
    return {};
}

Result<HistoryReader> HistoryReader::open(Database& database, HistoryRange range)
{
    const auto runs = loadRuns(database);
    if (!runs)
        return fail(runs);
    const history::Tier tier = history::tierFor(*runs, range.family, unixSeconds(range.from), range.step);
    const Seconds finest =
        std::max(resolutionOf(tier), range.family == history::Family::RollUps ? monitoring::rollUpResolution : 1s);
    range.step = (range.step + finest - 1s) / finest * finest;
    return HistoryReader(database, range, tier);
}

Result<history::Series> HistoryReader::read(std::int64_t key) const
{
    std::int64_t from = history::startOfStep(unixSeconds(m_range.from), m_range.step);
    const std::int64_t to = unixSeconds(m_range.to);
    if (m_range.family == history::Family::Devices) {
        const auto removedAt = m_database->number("SELECT removed_at FROM removed_devices WHERE eid = ?", {key});
        if (!removedAt)
            return fail(removedAt);
        from = *removedAt == 0 ? from : std::max(from, *removedAt / 1000 + 1);
    }

    history::SeriesCodec codec;
    history::Series all;
    history::Series wanted;
    bool isIntact = true;
    const auto take = [&](Row& row) {
        const std::int64_t origin = history::startOfStep(row.number(), history::oneDay);
        const ByteView block = row.bytes();
        const std::vector<SeriesEntry> entries = entriesOf(block);
        isIntact &= block.empty() || !entries.empty();
        all.clear();
        if (const auto entry = std::ranges::find(entries, key, &SeriesEntry::key); entry != entries.end())
            isIntact &= codec.decode(entry->packed, origin, all);
        std::ranges::copy_if(all, std::back_inserter(wanted), [&](const history::Point& point) {
            return point.metric == m_range.metric && point.time >= from && point.time <= to;
        });
    };
    // One statement sees one moment, also while a merge replaces runs.
    const Result<> read = m_database->each(
        "SELECT first_time, (SELECT content FROM history_blocks b WHERE b.part = r.part AND run = r.id AND last_key >= "
        "? "
        "ORDER BY last_key LIMIT 1) FROM history_runs r WHERE state = ? AND family = ? AND tier IN (?, ?) AND "
        "last_time >= ? AND first_time <= ? ORDER BY id",
        {key, static_cast<int>(history::RunState::Live), static_cast<int>(m_range.family),
         static_cast<int>(history::Tier::Fresh), static_cast<int>(m_tier), from, to},
        take);
    if (!read)
        return fail(read);
    if (!isIntact)
        return damagedHistory(*m_database);
    history::combine(wanted, m_range.step);
    return wanted;
}

Result<> forgetHistory(Database& database, std::span<const Eui64> eids, Instant now)
{
    Writes run(database);
    for (const Eui64 eid : eids)
        run("REPLACE INTO removed_devices VALUES (?, ?)", {eid.value, now});
    return run.result().and_then([&] { return deleteForgottenHistory(database).map([](bool) {}); });
}

/// Few at a time, since each rewrites a block of every run.
Result<bool> deleteForgottenHistory(Database& database)
{
    std::vector<std::pair<std::int64_t, Instant>> removed;
    const auto take = [&](Row& row) {
        const std::int64_t eid = row.number();
        removed.emplace_back(eid, row.time());
    };
    if (const Result<> read = database.each("SELECT eid, removed_at FROM removed_devices LIMIT 10", {}, take); !read)
        return fail(read);
    if (removed.empty())
        return false;
    const auto runs = loadRuns(database);
    if (!runs)
        return fail(runs);
    for (const auto& [eid, time] : removed) {
        Result<> erased = database.run("DELETE FROM removed_devices WHERE eid = ?", {eid});
        for (auto run = runs->begin(); erased && run != runs->end(); ++run) {
            if (run->family == history::Family::Devices)
                erased = eraseFromRun(database, *run, eid, unixSeconds(time));
        }
        if (!erased)
            return fail(erased);
    }
    return true;
}

} // namespace meshdeck::store
