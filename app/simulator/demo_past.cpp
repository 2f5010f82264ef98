#include "app/simulator/demo_past.h"

#include "app/service/files/key_file.h"
#include "app/simulator/demo_inventory.h"
#include "app/simulator/demo_rollouts.h"
#include "app/simulator/fast_forward.h"
#include "models/firmware/image.h"
#include "models/store/schema.h"

namespace meshdeck::simulator {
namespace {

constexpr std::chrono::days pastLength{15};
/// The past takes time to make in proportion to its reports.
constexpr Seconds pastReportInterval = 2h;
constexpr std::string_view oldLights = "1.9.5";
constexpr std::string_view newLights = "1.12.2";

/// What happens to the fleet, and what its operator does.
class DemoStory {
public:
    DemoStory(FastForward& site, std::uint32_t listed)
        : m_site(site), m_nodes(site.mesh().world().nodes), m_listed(listed), m_start(site.now().wall)
    {
    }

    Result<> play()
    {
        for (std::uint32_t device = 0; device < m_nodes.size(); ++device) {
            if (device >= m_listed || isInStock(m_nodes, device))
                m_site.mesh().setPower(device, false, m_site.now());
        }
        planOutages();
        if (Result<> imported = m_site.import(demoInventory(m_nodes, m_listed)); !imported)
            return imported;

        runUntil(m_start + 4 * 24h);
        if (const auto good = rollOut("Older street lights to 1.12", "street-light", newLights); !good)
            return fail(good);

        runUntil(m_start + 10 * 24h);
        // The name makes the simulated devices restart again and again.
        const auto bad = rollOut("Street light pilot of 1.12.3", "looping-light", "1.12.3");
        if (!bad)
            return fail(bad);
        runUntil(m_site.now().wall + 1h);
        if (Result<> back = m_site.rollBack(*bad); !back)
            return back;
        runUntil(m_start + pastLength);
        return m_site.finish();
    }

private:
    void planOutage(std::uint32_t device, Duration start, Duration length)
    {
        m_switches.emplace(m_start + start, std::pair(device, false));
        m_switches.emplace(m_start + start + length, std::pair(device, true));
    }

    /// Each lasts long enough for three reports to be missed.
    void planOutages()
    {
        planOutage(relayOfAbout(m_nodes, 35), 2 * 24h + 3h, 16h);
        planOutage(relayOfAbout(m_nodes, 110), 12 * 24h + 9h, 20h);
        for (std::uint32_t device = 0; device < m_listed; ++device) { // As if a border router had failed.
            if (m_nodes[device].mesh == 1 && !m_nodes[device].parent && !isInStock(m_nodes, device))
                planOutage(device, 8 * 24h + 5h, 12h);
        }
        simulation::Rng rng(11);
        for (Duration start = 20h; start < pastLength - 48h; start += rng.between(4h, 16h)) {
            const std::uint32_t device = rng.below(m_listed);
            if (m_nodes[device].children == 0 && m_nodes[device].firmware != oldLights && !isInStock(m_nodes, device))
                planOutage(device, start, rng.between(10h, 40h));
        }
    }

    void runUntil(Instant end)
    {
        while (!m_switches.empty() && m_switches.begin()->first <= end) {
            const auto next = m_switches.extract(m_switches.begin());
            m_site.runUntil(next.key());
            m_site.mesh().setPower(next.mapped().first, next.mapped().second, m_site.now());
        }
        m_site.runUntil(end);
    }

    /// To the lights that began with the old version. It runs until it has ended or halted, for two days at most.
    Result<std::uint32_t> rollOut(const std::string& name, const std::string& imageName, std::string_view version)
    {
        DemoRollout rollout = demoRolloutOf(imageName, "SIM-LIGHT", std::string(version), 12'000 + 100 * name.size());
        rollout.plan.set_name(name);
        rollout.plan.set_rate(0.5);
        for (std::uint32_t device = 0; device < m_listed; ++device) {
            if (m_nodes[device].firmware == oldLights && !isInStock(m_nodes, device))
                rollout.plan.add_eids(m_nodes[device].eid.value);
        }
        const auto file = firmware::wrapImage(asBytes(rollout.image.content()), rollout.image.wrap());
        if (!file)
            return fail(file);
        const auto id = m_site.startRollout(rollout.plan, *file);
        for (int hours = 0; id && hours < 48 && !m_site.areRolloutsAtRest(); ++hours)
            runUntil(m_site.now().wall + 1h);
        return id;
    }

    FastForward& m_site;
    const std::vector<simulation::Node>& m_nodes;
    std::uint32_t m_listed;
    Instant m_start;
    std::multimap<Instant, std::pair<std::uint32_t, bool>> m_switches; ///< A device, and whether it is switched on.
};

} // namespace

Result<> makeDemoPast(const service::DataDirectory& directory, const simulation::SimulationOptions& options,
                      std::uint32_t listed)
{
    const auto key = service::loadOrMakeKey(directory.keyFile(), false);
    if (!key)
        return fail(key);
    auto database = store::openStore(directory.databaseFile());
    if (!database)
        return fail(database);
    FastForward site(*database, options, *key, pastReportInterval, wallClock() - pastLength);
    return database->transaction([&] { return DemoStory(site, listed).play(); });
}

std::map<std::string_view, std::string_view> updatesOfDemoPast()
{
    return {{oldLights, newLights}};
}

} // namespace meshdeck::simulator
