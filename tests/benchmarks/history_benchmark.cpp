#include "models/monitoring/availability_survey.h"
#include "models/store/disk_space.h"
#include "models/store/history_runs.h"
#include "models/store/history_tables.h"
#include "models/store/schema.h"
#include "models/store/state_log.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/simulated_past.h"
#include "tests/support/postgres.h"

#include <QElapsedTimer>
#include <numeric>

namespace meshdeck::bench {
namespace {

/// The median of nine.
QString timeOf(const std::function<void(int)>& work)
{
    std::array<qint64, 9> nanos{};
    for (int round = 0; qint64 & took : nanos) {
        QElapsedTimer timer;
        timer.start();
        work(round++);
        took = timer.nsecsElapsed();
    }
    std::ranges::sort(nanos);
    return QString("%1 ms").arg(static_cast<double>(nanos[4]) / 1e6, 0, 'f', 1);
}

/// Prints each tier, and gives the values in all of them. An hour or a day has three: minimum, mean and maximum.
Result<double> countValues(store::Database& database, double devices)
{
    const auto runs = store::loadRuns(database);
    if (!runs)
        return fail(runs);
    std::array<double, 4> values{};
    std::array<double, 4> bytes{};
    history::SeriesCodec codec;
    for (const history::Run& run : *runs) {
        const auto tier = static_cast<std::size_t>(run.tier);
        store::RunReader reader(database, run, INT64_MIN);
        for (history::Series series; run.family == history::Family::Devices && reader.front();
             reader.pop(), series.clear()) {
            const ByteView packed = reader.front().value_or(store::SeriesEntry()).packed;
            if (!codec.decode(packed, run.origin(), series))
                return store::damagedHistory(database);
            values[tier] += static_cast<double>(series.size()) * (run.tier >= history::Tier::Hours ? 3 : 1);
            bytes[tier] += static_cast<double>(packed.size());
        }
    }
    for (std::size_t tier = 0; const char* name : {"today", "every report", "hours", "days"}) {
        report(QString("packed: ") + name, QString("%1 B a value").arg(bytes[tier] / values[tier], 0, 'f', 2),
               QString("%1 B a device").arg(bytes[tier] / devices, 0, 'f', 0));
        ++tier;
    }
    return std::accumulate(values.begin(), values.end(), 0.0);
}

void timeQueries(store::Database& database, const SimulatedPast& past)
{
    const auto read = [&](const QString& name, history::Family family, Duration span, Seconds step) {
        std::size_t points = 0;
        const QString time = timeOf([&](int round) {
            const monitoring::Sample& sample = past.lastSamples().at(static_cast<std::size_t>(round) * 97);
            const auto key =
                family == history::Family::Devices ? static_cast<std::int64_t>(sample.eid.value) : sample.rollUps[0];
            const auto curve = store::HistoryReader::open(database, {family, 0, past.now() - span, past.now(), step})
                                   .and_then([key](const store::HistoryReader& reader) { return reader.read(key); });
            points = curve ? curve->size() : 0;
        });
        report(name, time, QString("%1 points").arg(points));
    };
    read("a device's year", history::Family::Devices, 366 * 24h, 24h);
    read("a device's week, every report", history::Family::Devices, 7 * 24h, 1s);
    read("a PAN's month", history::Family::RollUps, 31 * 24h, 1h);
}

/// Each device is Down twice in the month, in 100,000 outages of twenty devices.
Result<> timeAvailability(store::Database& database, Instant now)
{
    constexpr std::uint64_t devices = 1'000'000;
    constexpr std::int64_t outages = 100'000;
    const Span month{now - 30 * 24h, now};
    fleet::DeviceTable table;
    for (std::uint64_t eid = 0; eid < devices; ++eid)
        table.put({.eid = {eid}, .pan = static_cast<std::int32_t>(eid / 400), .state = fleet::State::Up});
    const Result<> logged = database.transaction([&] {
        Result<> result = store::saveWatched(database, month);
        for (std::int64_t row = 0; result && row < 2 * outages; ++row) {
            const auto [before, after] = row % 2 == 0 ? std::pair(fleet::State::Up, fleet::State::Down)
                                                      : std::pair(fleet::State::Down, fleet::State::Up);
            std::vector<fleet::StateChange> changes;
            for (std::uint64_t eid = static_cast<std::uint64_t>(row / 2) * 7919 % 50'000; eid < devices; eid += 50'000)
                changes.push_back({{eid}, before, after});
            result = store::saveStateChanges(database, month.start + (month.end - month.start) * row / (2 * outages),
                                             changes);
        }
        return result;
    });
    int rows = 0;
    const QString time = timeOf([&](int) {
        const auto counter = store::countAvailability(database, monitoring::withPeriodBefore(month));
        if (!counter)
            return;
        const fleet::PanTable pans;
        monitoring::AvailabilitySurvey byPan(month, *counter, {}, {api::GetAvailability::PAN, pans, {}});
        byPan.addAll(table, {});
        rows = byPan.reply().rows_size();
    });
    report("availability of 1,000,000 by PAN for a month", time, QString("%1 rows, from 4,000,000 changes").arg(rows));
    return logged;
}

Result<> measureHistory(const QString& place)
{
    constexpr std::uint32_t devices = 500;
    auto database = store::openStore(place);
    const auto empty = database ? store::measureDiskUse(*database, {}) : fail(database);
    if (!empty)
        return fail(empty);
    SimulatedPast past(devices, wallClock() - 400 * 24h);
    if (Result<> filled = past.fill(*database, 400 * 24h); !filled)
        return filled;
    const auto values = countValues(*database, devices);
    if (!values)
        return fail(values);
    for (const std::uint32_t times : {1U, 40U}) {
        const auto full =
            copyPast(*database, devices, times).and_then([&] { return store::measureDiskUse(*database, {}); });
        if (!full)
            return fail(full);
        const double bytes = static_cast<double>(full->bytes - empty->bytes) / times;
        report(QString("the database's growth for %1 devices").arg(times * devices),
               QString("%1 B a value").arg(bytes / *values, 0, 'f', 2),
               QString("%1 B a device; 16 B for a bare time and number").arg(bytes / devices, 0, 'f', 0));
    }
    timeQueries(*database, past);
    return timeAvailability(*database, past.now());
}

} // namespace

Result<> yearOfHistory()
{
    const QTemporaryDir folder;
    return measureHistory(folder.filePath("meshdeck.db"));
}

Result<> yearOfHistoryOnPostgres()
{
    test::Postgres server;
    return measureHistory(server.newDatabase());
}

} // namespace meshdeck::bench
