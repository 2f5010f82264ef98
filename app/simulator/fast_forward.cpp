#include "app/simulator/fast_forward.h"

#include "models/api/rollout_state.h"
#include "models/editing/edits.h"
#include "models/firmware/image.h"
#include "models/firmware/preparation.h"
#include "models/firmware/restarts.h"
#include "models/monitoring/rollout_alarms.h"
#include "models/store/firmware_tables.h"
#include "models/store/fleet_tables.h"
#include "models/store/history_tables.h"
#include "models/store/incident_tables.h"
#include "models/store/inventory_tables.h"
#include "models/store/journal_tables.h"
#include "models/store/monitoring_tables.h"
#include "models/store/service_tables.h"
#include "models/store/state_log.h"

namespace meshdeck::simulator {
namespace {

/// The devices stay on record with this port until they are heard again, and nothing is to answer there.
constexpr std::uint16_t discardPort = 9;

fleet::Policy policyWith(Seconds reportInterval)
{
    fleet::Policy policy;
    policy.subscription.interval = reportInterval;
    return policy;
}

fleet::MulticastOf multicastBy(const fleet::Policy& policy)
{
    return [&policy](const fleet::Device& device) {
        return policy.multicastOf(device, [](const QString&) { return 1U; });
    };
}

} // namespace

FastForward::FastForward(store::Database& database, simulation::SimulationOptions options, const csmp::PrivateKey& key,
                         Seconds reportInterval, Instant start)
    : m_database(database), m_now{start, 1s}, m_nms({}, policyWith(reportInterval), key, csmp::secureRandom, m_now),
      m_monitor(m_nms.news(), {}, m_now), m_rollouts(m_nms.deviceAccess(), multicastBy(m_nms.policy()), {}, m_now),
      m_mesh(std::move(options), m_now), m_dayBegan(start)
{
}

void FastForward::note(const Result<>& stored)
{
    if (m_stored)
        m_stored = stored;
}

Result<> FastForward::import(const api::ImportDevices& inventory)
{
    if (const auto imported = editing::importEntries(m_nms.fleet(), m_nms.groups(), {inventory}, nullptr); !imported)
        return fail(imported);
    m_nms.groups().rebase(m_nms.policy().subscription);
    return store::saveGroups(m_database, m_nms.groups());
}

firmware::Situation FastForward::situation()
{
    return {m_nms.fleet().devices(),
            m_rollouts.claims(),
            multicastBy(m_nms.policy()),
            m_nms.policy().answerTimeout,
            m_now.wall,
            m_nms.groups(),
            m_nms.fleet().profiles(),
            m_nms.airtime().capacities(m_now.running)};
}

Result<std::uint32_t> FastForward::start(const api::RolloutPlan& plan, const api::Image& image, std::uint32_t rollsBack)
{
    auto prepared = firmware::prepare(plan, image, situation());
    if (!prepared)
        return fail(prepared);
    if (prepared->preview.has_obstacle())
        return fail(toText(prepared->preview.obstacle()));
    const auto content = store::loadContent(m_database, image.hash());
    if (!content)
        return fail(content);
    prepared->data.content = *content;
    if (rollsBack != 0)
        prepared->data.record.set_rolls_back(rollsBack);
    const auto started = m_rollouts.start(std::move(prepared->data), m_now);
    if (!started)
        return fail(started);
    m_runningRollouts.insert(started->id());
    return started->id();
}

Result<std::uint32_t> FastForward::startRollout(const api::RolloutPlan& plan, const Bytes& file)
{
    auto image = firmware::readImage(file);
    if (!image)
        return fail(image);
    image->set_added_ms(unixMillis(m_now.wall));
    image->set_file_name(image->name() + '-' + image->version() + ".bin");
    return store::saveImage(m_database, *image, file).and_then([&] { return start(plan, *image); });
}

Result<> FastForward::rollBack(std::uint32_t rollout)
{
    api::ControlRollout abort;
    abort.set_id(rollout);
    abort.set_action(api::ControlRollout::ABORT);
    if (const auto aborted = m_rollouts.control(abort, {}, m_now); !aborted)
        return fail(aborted);
    runUntil(m_now.wall + 1min);
    const auto data = store::loadRollout(m_database, rollout);
    const auto library = store::loadImages(m_database);
    if (!data || !library)
        return data ? fail(library) : fail(data);
    for (const auto& [plan, image] : firmware::planRollBack(*data, m_nms.fleet().devices(), *library)) {
        if (const auto started = start(plan, image, rollout); !started)
            return fail(started);
    }
    return {};
}

void FastForward::deliver(Datagram datagram)
{
    const std::uint32_t address = datagram.peer.address.toV4();
    if (datagram.peer.address.isMulticast())
        m_mesh.receiveMulticast(address & 0xFFFF, datagram.bytes, m_now);
    else
        m_mesh.receive({address - simulatorNetwork - 1, std::move(datagram.bytes)}, m_now);
}

void FastForward::saveRollouts()
{
    const auto expect = [this](Eui64 eid, Uptime until) { m_monitor.silences.expectRestart(eid, until); };
    for (const firmware::RolloutChange& change : m_rollouts.takeChanges()) {
        monitoring::updateRolloutAlarm(m_monitor.log, change.record, m_now);
        for (const auto& [position, member] : change.members)
            firmware::announceRestart(member, m_nms.fleet(), m_now, expect);
        if (api::hasEnded(change.record) || change.record.state() == api::Rollout::HALTED)
            m_runningRollouts.erase(change.record.id());
        note(store::saveRollout(m_database, change));
    }
}

Deadline FastForward::turn()
{
    for (simulation::MeshDatagram& packet : m_mesh.advance(m_now))
        m_nms.receive({{IpAddress::v4(simulatorNetwork + 1 + packet.device), discardPort}, {}, std::move(packet.bytes)},
                      m_now);
    m_nms.liveness().advance(m_now);
    m_nms.csmpClient().advance(m_now);
    Deadline next = m_rollouts.advance(m_now, firmware::RolloutEngine::Sending::Everything);
    saveRollouts();

    fleet::DatagramOutbox outbox = m_nms.takeOutbox();
    for (auto& [answer, start] : outbox.toSign) {
        m_nms.signer().seal(answer.bytes, start);
        deliver(std::move(answer));
    }
    for (std::vector<Datagram>* datagrams : {&outbox.atOnce, &outbox.afterCommit}) {
        for (Datagram& datagram : *datagrams)
            deliver(std::move(datagram));
    }
    next = earliest(next, m_nms.liveness().deadline());
    return earliest(earliest(next, m_nms.csmpClient().deadline()), m_mesh.deadline());
}

/// The devices themselves are only stored at the end. Of their payloads, those are kept that the service would still
/// have.
void FastForward::saveTick()
{
    m_monitor.advance(m_now);
    note(store::saveEvents(m_database, m_monitor.log.takeChanges()));
    note(store::saveIncidents(m_database, m_monitor.outages.book.takeChanges()));
    std::ignore = m_monitor.log.takeAlerts();

    fleet::Changes changes = m_nms.fleet().takeChanges();
    const Instant oldest = wallClock() - store::JournalSweeper::reportRetention.age;
    std::erase_if(changes.journal, [oldest](const fleet::JournalEntry& entry) {
        return entry.kind == fleet::MessageKind::Report && entry.time < oldest;
    });
    note(store::saveStateChanges(m_database, m_now.wall, changes.states));
    note(store::saveFleet(m_database, {.journal = std::move(changes.journal),
                                       .details = std::move(changes.details),
                                       .pans = std::move(changes.pans)}));
}

void FastForward::saveDay()
{
    note(store::saveSamples(m_database, m_monitor.recorder.takeSamples()));
    note(store::saveWatched(m_database, {m_dayBegan, m_now.wall}));
    m_dayBegan = m_now.wall;
}

void FastForward::runUntil(Instant end)
{
    while (m_stored && m_now.wall < end) {
        const Deadline next = turn();
        if (m_now.running >= m_nextTick) {
            saveTick();
            m_nextTick = m_now.running + tick;
        }
        if (m_now.wall >= m_dayBegan + 24h - tick)
            saveDay();
        m_now = m_now + std::clamp<Duration>(*earliest(next, m_nextTick) - m_now.running, 0s, end - m_now.wall);
    }
}

Result<> FastForward::finish()
{
    m_nms.advance(m_now); // It counts the devices behind each relay.
    saveTick();
    saveDay();
    fleet::Changes all;
    std::ranges::copy(m_nms.fleet().devices().all(), std::back_inserter(all.devices));
    note(store::saveFleet(m_database, all));
    note(store::saveUptime(m_database, m_now.running));
    return m_stored;
}

} // namespace meshdeck::simulator
