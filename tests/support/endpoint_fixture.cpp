#include "tests/support/endpoint_fixture.h"

namespace meshdeck::test {

EndpointFixture::EndpointFixture(const std::vector<api::Flow>& stored) : flowTable(settings.pm, log, stored) {}

void EndpointFixture::ask(coap::Message request, std::uint16_t port)
{
    request.id = ++m_nextId;
    proxy.receive({{{IpAddress::v4(0xC0000201), port}}, std::move(request)}, now);
    turn();
}

bool EndpointFixture::answer(const coap::AddressedMessage& request, coap::Message response)
{
    response.id = request.message.id;
    response.token = request.message.token;
    const bool isWanted = client.receive({request.peer, std::move(response)}, now);
    turn();
    return isWanted;
}

Deadline EndpointFixture::turn()
{
    while (!m_underWay.empty() && m_underWay.begin()->first <= now.running)
        client.receive(m_underWay.extract(m_underWay.begin()).mapped(), now);
    keyring.noteStored(keyring.takeWantedLimits());
    client.advance(now);
    Deadline next = earliest(proxy.advance(now), prober.advance(now));
    next = earliest(next, earliest(observers.advance(now), publisher.advance(now)));
    next = earliest(next, earliest(client.advance(now), flowTable.advance(now)));
    for (const coap::AddressedMessage& addressed : std::exchange(outbox.messages, {})) {
        if (addressed.peer.channel == 0 || !server) {
            if (addressed.peer.channel == 0)
                m_toClients.push_back(addressed);
            else
                m_toServers.push_back(addressed);
        } else if (const auto response = server(addressed))
            m_underWay.emplace(now.running + roundTrip, coap::AddressedMessage{addressed.peer, *response});
    }
    return m_underWay.empty() ? next : earliest(next, m_underWay.begin()->first);
}

void EndpointFixture::pass(Duration duration)
{
    for (const Uptime end = now.running + duration; now.running < end;)
        now = now + (std::clamp(turn().value_or(end), now.running + 1ms, end) - now.running);
    turn();
}

} // namespace meshdeck::test
