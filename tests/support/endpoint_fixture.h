#pragma once

#include "models/directory/config.h"
#include "models/observe/observers.h"
#include "models/observe/publisher.h"
#include "models/pm/prober.h"
#include "models/proxy/proxy.h"
#include "models/simulation/rng.h"
#include "tests/support/fake_multicast.h"

namespace meshdeck::test {

/// The engines of the standard CoAP endpoint without sockets, on a clock that tests advance.
class EndpointFixture {
public:
    explicit EndpointFixture(const std::vector<api::Flow>& stored = {});
    Q_DISABLE_COPY_MOVE(EndpointFixture)

    /// A request arrives at the proxy from this port, with a new message ID.
    void ask(coap::Message request, std::uint16_t port = 1);
    /// False if nobody waits for it.
    bool answer(const coap::AddressedMessage& request, coap::Message response);
    void pass(Duration duration);

    /// What has left since the last call.
    std::vector<coap::AddressedMessage> toServers() { return std::exchange(m_toServers, {}); }
    std::vector<coap::AddressedMessage> toClients() { return std::exchange(m_toClients, {}); }

    /// If set, it gets the requests instead, and its responses come after `roundTrip`.
    std::function<std::optional<coap::Message>(const coap::AddressedMessage&)> server;
    Duration roundTrip = 40ms;

    Now now{Instant(Seconds(1'800'000'000)), 1s};
    simulation::Rng rng{1};
    struct {
        pm::Config pm;
        observe::Config observe;
        directory::Config directory;
        proxy::Config proxy{Network::parseList("10.0.0.0/8").value()};
    } settings;
    events::EventLog log{{}, 0};
    coap::Outbox outbox;
    keyring::Keyring keyring{{}, [this] { return rng.bits(); }};
    coap::Client client{outbox, [this] { return rng.bits(); }};
    pm::FlowTable flowTable;
    pm::Prober prober{client, keyring, settings.pm, flowTable};
    pm::Responder responder{settings.pm};
    FakeMulticast transport;
    observe::MulticastDemux demux{transport};
    observe::ObservationLog observationLog;
    const observe::ObserveContext observing{settings.observe, client,    outbox, responder,
                                            keyring,          transport, demux,  observationLog};
    proxy::Proxy proxy{observing, flowTable, settings.pm, settings.proxy};
    observe::Observers observers{observing};
    observe::Publisher publisher{observing};

private:
    Deadline turn();

    std::uint16_t m_nextId = 0;
    std::vector<coap::AddressedMessage> m_toServers;
    std::vector<coap::AddressedMessage> m_toClients;
    std::multimap<Uptime, coap::AddressedMessage> m_underWay;
};

} // namespace meshdeck::test
