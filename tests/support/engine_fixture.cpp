#include "tests/support/engine_fixture.h"

namespace meshdeck::test {

EngineFixture::EngineFixture(fleet::Policy policy)
    : m_nms(std::make_unique<fleet::Nms>(
          fleet::Snapshot(), std::move(policy), m_key, [this] { return m_rng.bits(); }, now))
{
}

std::size_t EngineFixture::count(fleet::State state) const
{
    return static_cast<std::size_t>(std::ranges::count(m_nms->fleet().devices().all(), state, &fleet::Device::state));
}

simulation::Simulation& EngineFixture::simulate(simulation::SimulationOptions options)
{
    if (!options.key)
        options.key = m_key.publicKey();
    m_simulation = std::make_unique<simulation::Simulation>(std::move(options), deviceTime());
    std::ignore = m_nms->fleet().takeChanges();
    m_stored = m_nms->fleet().makeFollower();
    return *m_simulation;
}

void EngineFixture::route()
{
    fleet::DatagramOutbox outbox = m_nms->takeOutbox();
    for (auto& [answer, start] : outbox.toSign) {
        m_nms->signer().seal(answer.bytes, start);
        outbox.atOnce.push_back(std::move(answer));
    }
    std::ranges::move(outbox.afterCommit, std::back_inserter(outbox.atOnce));
    for (Datagram& datagram : outbox.atOnce) {
        if (!m_simulation || !datagram.peer.address.isV4()) {
            m_sent.push_back(std::move(datagram));
            continue;
        }
        if (onSent)
            onSent(datagram);
        const std::uint32_t address = datagram.peer.address.toV4();
        if (datagram.peer.address.isMulticast())
            m_simulation->receiveMulticast(address & 0xFFFF, datagram.bytes, deviceTime());
        else
            m_simulation->receive({address - simulatorNetwork, std::move(datagram.bytes)}, deviceTime());
    }
}

std::vector<Datagram> EngineFixture::takeSent()
{
    route();
    return std::exchange(m_sent, {});
}

std::vector<coap::Message> EngineFixture::send(const Bytes& datagram, const Endpoint& from)
{
    m_nms->receive({from, {}, datagram}, now);
    std::vector<coap::Message> answers;
    for (const Datagram& sent : takeSent())
        answers.push_back(coap::Message::decode(sent.bytes).value());
    return answers;
}

void EngineFixture::bringUp(ScriptedDevice& device, const Endpoint& from)
{
    device.accept(send(device.registration(), from).at(0));
    send(device.report(), from);
}

void EngineFixture::commit()
{
    const fleet::Changes changes = m_nms->fleet().takeChanges();
    if (onChanges)
        onChanges(changes);
    m_stored.apply(changes);
    std::ignore = m_nms->fleet().takeChanges(); // It drops the drafts, so that a test can keep references to rows.
}

Deadline EngineFixture::turn()
{
    if (m_simulation) {
        for (simulation::MeshDatagram& packet : m_simulation->advance(deviceTime())) {
            ++received;
            m_nms->receive({{IpAddress::v4(simulatorNetwork + packet.device), 50'000}, {}, std::move(packet.bytes)},
                           now);
        }
    }
    m_nms->advance(now);
    Deadline next = alsoAdvance ? alsoAdvance(now) : Deadline();
    route();
    if (m_simulation)
        commit();
    if (m_simulation && m_simulation->deadline())
        next = earliest(next, *m_simulation->deadline() - m_stopped);
    return earliest(next, m_nms->deadline());
}

bool EngineFixture::runUntil(const std::function<bool()>& condition, Duration limit)
{
    for (const Uptime end = now.running + limit;;) {
        const Uptime next = *earliest(turn(), end);
        if (condition())
            return true;
        if (now.running == end)
            return false;
        now = now + std::max<Duration>(next - now.running, 0s);
    }
}

void EngineFixture::pass(Duration duration)
{
    runUntil([] { return false; }, duration);
}

void EngineFixture::restart(Duration stopped)
{
    for (Duration left = stopped; left > 0s;) {
        const Deadline next = m_simulation ? m_simulation->deadline() : Deadline();
        const Duration step = next ? std::clamp<Duration>(*next - deviceTime().running, 0s, left) : left;
        now.wall += step;
        m_stopped += step;
        left -= step;
        if (m_simulation)
            std::ignore = m_simulation->advance(deviceTime());
    }
    const fleet::ProfileTable profiles = m_nms->fleet().profiles();
    fleet::Snapshot snapshot{.pans = m_nms->fleet().pans()};
    for (const fleet::Device& device : m_nms->fleet().devices().all())
        snapshot.devices.put(device);
    if (m_simulation)
        m_stored = snapshot.devices.makeFollower();
    m_nms =
        std::make_unique<fleet::Nms>(std::move(snapshot), m_nms->policy(), m_key, [this] { return m_rng.bits(); }, now);
    m_nms->fleet().profiles() = profiles;
}

} // namespace meshdeck::test
