#include "tests/benchmarks/simulated_past.h"

#include "models/store/disk_space.h"
#include "models/store/history_runs.h"
#include "models/store/history_tables.h"
#include "models/store/history_upkeep.h"
#include "tests/support/engine_fixture.h"

namespace meshdeck::bench {
namespace {

constexpr std::uint32_t recordedDevices = 500;

Result<> copyRun(store::Database& database, const history::Run& run, std::uint32_t devices, std::uint32_t times)
{
    const bool isOfDevices = run.family == history::Family::Devices;
    const std::int64_t beyondRollUps = std::int64_t{1} << 62;
    std::vector<std::pair<std::int64_t, Bytes>> entries;
    store::RunReader reader(database, run, INT64_MIN);
    for (; const std::optional<store::SeriesEntry> entry = reader.front(); reader.pop()) {
        if (isOfDevices || entry->key < monitoring::rollUpOfGroup(0))
            entries.emplace_back(entry->key + (isOfDevices ? 0 : beyondRollUps), toBytes(entry->packed));
    }
    store::RunWriter writer(database, run);
    for (std::int64_t copy = 1; std::cmp_less(copy, times); ++copy) {
        for (const auto& [key, packed] : entries)
            writer.addPacked(key + copy * devices, packed);
    }
    return reader.result().and_then([&] { return writer.finish(); });
}

} // namespace

SimulatedPast::SimulatedPast(std::uint32_t devices, Instant start) : m_devices(devices), m_now(start)
{
    test::EngineFixture fixture;
    monitoring::Recorder recorder(fixture.nms().fleet());
    fixture.simulate({.devices = recordedDevices, .profile = simulation::Profile::Draft, .panSize = 500, .loss = 0.02});
    fixture.pass(24h);
    for (std::ignore = recorder.takeSamples(); m_hours.size() < std::size_t{16} * 24;) {
        const Duration began = fixture.now.wall.time_since_epoch();
        fixture.pass(1h);
        m_hours.push_back(recorder.takeSamples());
        for (monitoring::Sample& sample : m_hours.back())
            sample.time -= began;
    }
}

Result<> SimulatedPast::fill(store::Database& database, Duration length)
{
    for (std::size_t hour = 0; std::cmp_less(hour, length / 1h); ++hour) {
        m_last.clear();
        for (std::uint32_t copy = 0; copy < m_devices / recordedDevices; ++copy) {
            for (monitoring::Sample sample : m_hours[hour % m_hours.size()]) {
                sample.time += m_now.time_since_epoch();
                sample.eid.value += std::uint64_t{copy} * recordedDevices;
                sample.rollUps[0] += copy;
                m_last.push_back(sample);
            }
        }
        m_now += 1h;
        Result<> written = database.transaction([&] {
            return store::saveSamples(database, m_last)
                .and_then([&] { return store::compactHistory(database, {}, m_now, 1'000'000'000); })
                .and_then([&](bool) { return store::shrink(database); })
                .map([](bool) {});
        });
        if (written && database.isShared() && hour % 24 == 0) // As autovacuum would.
            written = database.script("VACUUM history_blocks_0, history_runs");
        if (!written)
            return written;
    }
    return {};
}

Result<> copyPast(store::Database& database, std::uint32_t devices, std::uint32_t times)
{
    const auto runs = store::loadRuns(database);
    if (!runs)
        return fail(runs);
    for (const history::Run& run : *runs) {
        if (Result<> copied = database.transaction([&] { return copyRun(database, run, devices, times); }); !copied)
            return copied;
    }
    return {};
}

} // namespace meshdeck::bench
