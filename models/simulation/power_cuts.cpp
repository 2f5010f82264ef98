// How a simulated mesh tells of a power cut. Only the layouts of the notices are public, so the rest is our reading.
#include "models/protocol/csmp/tlvs.pb.h"
#include "models/simulation/simulation.h"

namespace meshdeck::simulation {
namespace {

std::string addressOf(Eui64 eid)
{
    Bytes bytes;
    appendBigEndian(bytes, eid.value, 8);
    return std::string(asText(bytes));
}

std::uint32_t posixOf(Instant time)
{
    return static_cast<std::uint32_t>(unixSeconds(time));
}

} // namespace

void Agent::tellOfOutage(std::span<const Eui64> devices, Now now, Sent& sent)
{
    constexpr std::size_t mostRecords = 32;
    for (std::size_t first = 0; first < devices.size() && isRegistered(); first += mostRecords) {
        csmp::PON notice;
        notice.set_outagebasetime(posixOf(now.wall));
        for (const Eui64 eid : devices.subspan(first, std::min(mostRecords, devices.size() - first))) {
            csmp::OutageRecord& record = *notice.add_outage();
            record.set_addr(addressOf(eid));
            record.set_outageoffset(0);
        }
        Bytes payload = payloadOf(std::array{csmp::tlv::sessionId, csmp::tlv::currentTime}, now);
        append(payload, writer().add(notice).bytes());
        post(coap::Type::NonConfirmable, "c", std::move(payload), sent);
    }
}

void Agent::tellOfRestoration(Now now, Sent& sent)
{
    const Span cut = std::exchange(m_powerCut, {}).value_or(Span());
    csmp::PRN notice;
    notice.set_outagebasetime(posixOf(cut.start));
    notice.set_restorebasetime(posixOf(cut.end));
    notice.add_restore()->set_addr(addressOf(m_node->eid));
    Bytes payload = payloadOf(std::array{csmp::tlv::sessionId, csmp::tlv::currentTime}, now);
    append(payload, writer().add(notice).bytes());
    post(coap::Type::NonConfirmable, "c", std::move(payload), sent);
}

void Simulation::cutPower(const std::set<std::uint32_t>& devices, Now now)
{
    constexpr int repeats = 3; // A notice is not confirmed.
    now.wall += m_world.options.clockAhead;
    std::map<std::uint32_t, std::vector<Eui64>> bySpeaker;
    for (const std::uint32_t device : devices) {
        if (!m_agents[device].isOn())
            continue;
        std::uint32_t speaker = device;
        for (std::optional<std::uint32_t> hop = device; hop; hop = m_world.nodes[*hop].parent) {
            if (devices.contains(*hop))
                speaker = m_world.nodes[*hop].parent.value_or(*hop);
        }
        bySpeaker[speaker].push_back(m_world.nodes[device].eid);
        m_powerLostAt[device] = now.wall;
    }
    for (const auto& [speaker, eids] : bySpeaker) {
        Agent::Sent sent;
        for (int repeat = 0; repeat < repeats; ++repeat)
            m_agents[speaker].tellOfOutage(eids, now, sent);
        for (Bytes& bytes : sent)
            travel(Event::Kind::Leave, {speaker, std::move(bytes), m_agents[speaker].manager()}, now);
    }
    for (const std::uint32_t device : devices)
        setPower(device, false, now);
}

void Simulation::restorePower(Now now)
{
    for (const auto& [device, lostAt] : std::exchange(m_powerLostAt, {})) {
        setPower(device, true, now);
        m_agents[device].notePowerCut(lostAt, now.wall + m_world.options.clockAhead);
    }
}

} // namespace meshdeck::simulation
