#pragma once

#include "models/keyring/keyring.h"
#include "models/pm/measurement_point.h"
#include "models/protocol/coap/deduplicator.h"
#include "models/protocol/coap/no_response.h"
#include "models/protocol/coap/outer_blocks.h"
#include "models/protocol/oscore/security_context.h"

namespace meshdeck::pm {

/// A client, and what it takes to respond to its request, at once or later.
struct Caller {
    coap::Peer peer;
    Endpoint local; ///< Where its request has arrived.
    Bytes token;
    coap::Type type{};
    std::string identity; ///< The credential that it has used, for OSCORE or else for DTLS; empty for none.
    std::array<std::optional<RequestMarks>, 3> prompts; ///< By layer.
    oscore::SecurityContext* context = nullptr;
    std::shared_ptr<oscore::Binding> binding;
    coap::NoResponse unwanted; ///< Ask it before a response is sent later.
};

/// A server's side of the option, and of OSCORE, inside and outside which it may travel (§4.1, §4.5).
class Responder {
public:
    static constexpr std::size_t maxFlows = 1024;

    /// Which of a client's flows a mark belongs to.
    enum class Layer { Hop, EndToEnd, Inner, ToProxy };

    /// Makes the response to a request from which the protection and the marks are gone.
    /// It gives none if that is sent later or never.
    using Serve = std::function<std::optional<coap::Message>(const coap::Message&, const Caller&)>;

    explicit Responder(const Config& config) : m_config(config) {}

    /// A duplicate gets the same response again if it is confirmable, and otherwise none.
    std::optional<coap::Message> answer(const coap::AddressedMessage& request, Now now, const Serve& serve);

    /// Marks and protects a response that is sent later.
    coap::AddressedMessage separate(const Caller& caller, coap::Message response, coap::Type type, Now now);

    /// For a proxy, which has a layer of its own. `hear` takes the mark out of the request.
    std::optional<RequestMarks> hear(const coap::Peer& client, Layer layer, coap::Message& request, Now now);
    void mark(const coap::Peer& client, Layer layer, const std::optional<RequestMarks>& prompt, coap::Message& response,
              Now now);
    [[nodiscard]] MeasurementPoint* pointOf(const coap::Peer& client, Layer layer);

    std::function<void(const coap::Peer&, Layer, const std::shared_ptr<MeasurementPoint>&)> onNewFlow;
    std::function<keyring::OscoreAdmission(const coap::Message&)> admit;

private:
    coap::Message protect(const Caller& caller, coap::Message response, Now now);
    coap::Message markOutside(const Caller& caller, coap::Message response, Now now);
    /// Gives the response with its protection, and without its outer marks.
    std::optional<coap::Message> serveWhole(coap::Message request, Caller& caller, Now now, const Serve& serve);
    /// Takes the protection off the request, or gives the response that says why not.
    std::optional<coap::Message> unprotect(coap::Message& request, Caller& caller, Now now);

    const Config& m_config;
    coap::Deduplicator m_deduplicator;
    coap::OuterBlockServer m_outerBlocks;
    RecencyMap<std::pair<coap::Peer, Layer>, std::shared_ptr<MeasurementPoint>> m_points{maxFlows};
};

} // namespace meshdeck::pm
