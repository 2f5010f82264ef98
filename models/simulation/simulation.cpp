#include "models/simulation/simulation.h"
#include "models/protocol/coap/uri.h"
#include "models/simulation/compression.h"

namespace meshdeck::simulation {

Simulation::Simulation(SimulationOptions options, Now start)
    : m_world(std::move(options)), m_wakes(m_world.nodes.size())
{
    double hops = 0;
    m_agents.reserve(m_world.nodes.size());
    for (std::uint32_t device = 0; device < m_world.nodes.size(); ++device) {
        hops += m_world.nodes[device].hops;
        m_agents.emplace_back(m_world, device);
        setPower(device, true, start);
    }
    m_lossPerHop = 1 - std::pow(1 - m_world.options.loss, static_cast<double>(m_agents.size()) / hops);
    if (m_world.options.bitRate == 0)
        return;
    const Radio::Hooks hooks{[this](std::uint32_t device) { return m_agents[device].isOn(); },
                             std::bind_front(&Simulation::sleepOf, this)};
    m_radio = std::make_unique<Radio>(m_world.nodes, m_world.rng, m_world.options.bitRate, hooks);
    for (const Node& node : m_world.nodes)
        m_isSleepy.push_back(node.children == 0 && m_world.rng.chance(m_world.options.sleepyLeaves));
    if (m_world.options.parentChanges > 0)
        m_nextParentChange = start.running;
}

Duration Simulation::sleepOf(std::uint32_t device, Uptime now) const
{
    constexpr Duration listensEvery = 1min;
    return m_isSleepy[device] ? listensEvery - (now + Seconds(device)) % listensEvery : 0s;
}

/// Once a minute. A leaf goes to a node that is no deeper than itself.
void Simulation::changeParents(Now now)
{
    m_nextParentChange = now.running + 1min;
    for (std::uint32_t device = 1; device < m_world.nodes.size(); ++device) {
        const Node& node = m_world.nodes[device];
        if (node.children > 0 || !m_world.rng.chance(m_world.options.parentChanges / 60))
            continue;
        const std::uint32_t other = device - 1 - m_world.rng.below(std::min(device, node.panSize));
        const Node& parent = m_world.nodes[other];
        if (parent.mesh == node.mesh && parent.hops <= node.hops && !m_isSleepy[other] && m_agents[other].isOn())
            setParent(device, other);
    }
}

std::size_t Simulation::registered() const
{
    return static_cast<std::size_t>(std::ranges::count_if(m_agents, &Agent::isRegistered));
}

void Simulation::setPower(std::uint32_t device, bool on, Now now)
{
    if (on)
        m_agents[device].powerOn(now);
    else
        m_agents[device].powerOff();
    m_responders.erase(device);
    m_appliances.forget(device);
    planWake(device);
}

void Simulation::setParent(std::uint32_t device, std::uint32_t parent)
{
    Node& node = m_world.nodes[device];
    if (node.parent)
        --m_world.nodes[*node.parent].children;
    node.parent = parent;
    node.hops = m_world.nodes[parent].hops + 1;
    node.pathEtx = m_world.nodes[parent].pathEtx + node.linkEtx;
    ++m_world.nodes[parent].children;
}

void Simulation::impair(std::uint32_t device, double loss, Duration delay)
{
    m_impairments[device] = {loss, delay};
}

/// Of services that share a database, any may send a request. CSMP's have no token, and only a path and query.
bool Simulation::isFromManager(const MeshDatagram& packet) const
{
    if (!packet.peer || packet.peer == m_agents[packet.device].manager())
        return true;
    const auto request = coap::Message::decode(packet.bytes);
    return request && !compresses(m_world, packet.device) && request->token.empty() && coap::isRequest(request->code) &&
           (coap::pathOf(*request) + '/').starts_with(m_world.options.deviceBasePath + "/c/") &&
           std::ranges::all_of(request->options, [](const coap::Option& option) {
               return option.number == coap::OptionNumber::UriPath || option.number == coap::OptionNumber::UriQuery;
           });
}

/// Beside CSMP's `/c`, a device of the draft's profile has resources of its own, and takes part in measurements.
void Simulation::serve(const MeshDatagram& packet, Now now)
{
    const auto request = coap::Message::decode(packet.bytes);
    Agent& agent = m_agents[packet.device];
    if (!request || !agent.isOn())
        return;
    if (!coap::isRequest(request->code)) {
        for (DeviceApplication* role : m_roles)
            role->receive(packet.device, *packet.peer, *request, now);
        return;
    }
    const bool measures = m_world.nodes[packet.device].model->profile == Profile::Draft;
    std::optional<coap::Message> response;
    if (measures) {
        const auto answer = [&](coap::Message asked, const pm::Caller& caller) {
            if (!coap::pathOf(asked).starts_with(m_world.options.deviceBasePath + "/c"))
                return m_appliances.serve(packet.device, asked, caller, now);
            const coap::Type type = asked.response({}).type;
            asked.type = coap::Type::Confirmable;
            Agent::Sent sent;
            agent.receive(asked.encode(), now, sent);
            if (sent.empty()) // It is too slow to answer at once.
                return asked.response(coap::Code::ServiceUnavailable);
            coap::Message made = *coap::Message::decode(sent.front());
            made.type = type;
            return made;
        };
        response = m_responders.try_emplace(packet.device, m_world.options.pm)
                       .first->second.answer({{*packet.peer}, *request}, now, answer);
    }
    Agent::Sent sent;
    if (response)
        sent.push_back(response->encode());
    else if (!measures)
        agent.receive(packet.bytes, now, sent);
    for (Bytes& bytes : sent)
        travel(Event::Kind::Leave, {packet.device, std::move(bytes), packet.peer}, now);
}

DeviceApplication::Send Simulation::sender()
{
    return [this](std::uint32_t device, const Endpoint& peer, const coap::Message& message, Now now) {
        travel(Event::Kind::Leave, {device, message.encode(), peer}, now);
    };
}

void Simulation::planWake(std::uint32_t device)
{
    const Deadline wanted = m_agents[device].deadline();
    if (wanted && earliest(wanted, m_wakes[device]) != m_wakes[device]) {
        m_wakes[device] = wanted;
        m_events.emplace(*wanted, Event{Event::Kind::Wake, {device}});
    }
}

void Simulation::travel(Event::Kind end, MeshDatagram packet, Now now)
{
    const SimulationOptions& options = m_world.options;
    if (options.lossIgnoresHops && m_world.rng.chance(options.loss))
        return;
    if (m_radio) {
        const std::uint32_t device = packet.device;
        const std::size_t bytes = packet.bytes.size();
        if (end == Event::Kind::Leave)
            m_radio->sendUp(device, bytes, deliveryOf(end, std::move(packet)), now.running);
        else
            m_radio->sendDown(device, bytes, deliveryOf(end, std::move(packet)), now.running);
        return;
    }
    Uptime arrival = now.running;
    for (std::optional<std::uint32_t> hop = packet.device; hop; hop = m_world.nodes[*hop].parent) {
        if (!m_agents[*hop].isOn() || (!options.lossIgnoresHops && m_world.rng.chance(m_lossPerHop)))
            return;
        arrival += m_world.rng.between(15ms, 60ms);
        if (const auto impaired = m_impairments.find(*hop); impaired != m_impairments.end()) {
            if (m_world.rng.chance(impaired->second.first))
                return;
            arrival += impaired->second.second;
        }
    }
    deliver(end, std::move(packet), arrival);
}

/// The radio has its own losses. Those of the options come on top.
Radio::Arrive Simulation::deliveryOf(Event::Kind end, MeshDatagram packet)
{
    return [this, end, packet = std::move(packet)](std::uint32_t device, Uptime arrival) {
        for (std::optional<std::uint32_t> hop = device; hop; hop = m_world.nodes[*hop].parent) {
            const auto impaired = m_impairments.find(*hop);
            const auto [loss, delay] = impaired == m_impairments.end() ? std::pair(0.0, Duration()) : impaired->second;
            if (m_world.rng.chance(loss) || (!m_world.options.lossIgnoresHops && m_world.rng.chance(m_lossPerHop)))
                return;
            arrival += delay;
        }
        deliver(end, {device, packet.bytes, packet.peer}, arrival);
    };
}

void Simulation::deliver(Event::Kind end, MeshDatagram packet, Uptime arrival)
{
    const SimulationOptions& options = m_world.options;
    const auto heldUp = [&] { return options.jitter > 0s ? m_world.rng.between(0s, options.jitter) : Duration(); };
    if (options.duplication > 0 && m_world.rng.chance(options.duplication))
        m_events.emplace(arrival + heldUp(), Event{end, packet});
    m_events.emplace(arrival + heldUp(), Event{end, std::move(packet)});
}

void Simulation::receive(MeshDatagram packet, Now now)
{
    if (packet.device < m_agents.size() && decompressArriving(m_world, packet))
        travel(Event::Kind::Arrive, std::move(packet), now);
}

void Simulation::receiveMulticast(std::uint32_t pan, const Bytes& bytes, Now now)
{
    const auto hears = [this](std::uint32_t device) {
        return m_agents[device].hearsMulticast() && !compresses(m_world, device);
    };
    std::optional<std::uint32_t> flooded;
    for (const Node& node : std::ranges::equal_range(m_world.nodes, pan, {}, &Node::pan)) {
        const auto device = static_cast<std::uint32_t>(&node - m_world.nodes.data());
        if (!m_radio && hears(device))
            travel(Event::Kind::Arrive, {device, bytes}, now);
        if (!m_radio || flooded == node.mesh)
            continue;
        flooded = node.mesh;
        const auto arrive = [hears, deliver = deliveryOf(Event::Kind::Arrive, {device, bytes})](std::uint32_t at,
                                                                                                Uptime time) {
            if (hears(at))
                deliver(at, time);
        };
        m_radio->flood(device, bytes.size(), arrive, now.running);
    }
}

void Simulation::receiveFromGroup(const Endpoint& group, const Datagram& datagram, Now now)
{
    for (const std::uint32_t device : followers.membersOf(group))
        travel(Event::Kind::Arrive, {device, datagram.bytes, datagram.peer}, now);
}

std::vector<MeshDatagram> Simulation::advance(Now now)
{
    now.wall += m_world.options.clockAhead;
    for (DeviceApplication* role : m_roles)
        role->advance(now);
    if (m_nextParentChange && *m_nextParentChange <= now.running)
        changeParents(now);
    if (m_radio)
        m_radio->advance(now.running);
    std::vector<MeshDatagram> left;
    // A share for each call, so that a host that has fallen behind still reads its socket.
    for (int budget = 1000; budget > 0 && !m_events.empty() && m_events.begin()->first <= now.running; --budget) {
        auto entry = m_events.extract(m_events.begin());
        Event& event = entry.mapped();
        const std::uint32_t device = event.packet.device;
        Agent::Sent sent;
        if (event.kind == Event::Kind::Leave) {
            if (compressLeaving(m_world, event.packet))
                left.push_back(std::move(event.packet));
        } else if (event.kind == Event::Kind::Arrive && !isFromManager(event.packet)) {
            serve(event.packet, now);
        } else if (event.kind == Event::Kind::Arrive) {
            m_agents[device].receive(event.packet.bytes, now, sent);
        } else if (m_wakes[device] == entry.key()) {
            m_wakes[device].reset();
            m_agents[device].advance(now, sent);
        }
        for (Bytes& bytes : sent) {
            const bool isAnswer = static_cast<coap::Type>(bytes[0] >> 4 & 3) == coap::Type::Acknowledgement;
            travel(Event::Kind::Leave,
                   {device, std::move(bytes), isAnswer ? event.packet.peer : m_agents[device].manager()}, now);
        }
        planWake(device);
    }
    return left;
}

Deadline Simulation::deadline() const
{
    Deadline next = m_events.empty() ? Deadline() : m_events.begin()->first;
    for (const DeviceApplication* role : m_roles)
        next = earliest(next, role->deadline());
    return earliest(earliest(next, m_nextParentChange), m_radio ? m_radio->deadline() : Deadline());
}

} // namespace meshdeck::simulation
