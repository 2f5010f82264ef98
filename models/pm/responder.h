#pragma once

#include "models/coap/repeats.h"
#include "models/oscore/security_context.h"
#include "models/pm/gauge.h"

namespace meshdeck::pm {

/// A server's side of the option, and of OSCORE, inside and outside which it may travel (§4.1, §4.5).
class Responder {
public:
    static constexpr std::size_t maxFlows = 1024;

    /// Which of a client's flows a mark belongs to.
    enum class Layer { Hop, EndToEnd, Inner, ToProxy };

    /// Makes the response to a request from which the protection and the marks are gone.
    using Serve = std::function<coap::Message(const coap::Message&, bool isProtected)>;

    explicit Responder(const Config& config) : m_config(config) {}

    /// A duplicate gets the same response again if it is confirmable, and otherwise none.
    std::optional<coap::Message> answer(const coap::Parcel& request, Now now, const Serve& serve);

    /// The two halves, for a response that comes later. `hear` takes the mark out of the request.
    std::optional<Prompt> hear(const coap::Peer& client, Layer layer, coap::Message& request, Now now);
    void mark(const coap::Peer& client, Layer layer, const std::optional<Prompt>& prompt, coap::Message& response,
              Now now);
    [[nodiscard]] Gauge* gaugeOf(const coap::Peer& client, Layer layer);

    std::function<void(const coap::Peer&, Layer, const std::shared_ptr<Gauge>&)> onNewFlow;
    std::function<oscore::SecurityContext*(const coap::Message&)> contextFor;

private:
    coap::Message serveProtected(const coap::Peer& client, const coap::Message& envelope, Now now, const Serve& serve);

    const Config& m_config;
    coap::Repeats m_repeats;
    RecencyMap<std::pair<coap::Peer, Layer>, std::shared_ptr<Gauge>> m_gauges{maxFlows};
};

} // namespace meshdeck::pm
