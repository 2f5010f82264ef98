#pragma once

#include "models/pm/responder.h"

namespace meshdeck::exchange {

/// Serves large bodies in blocks (RFC 7959 §2.4). A client keeps getting the body that it began with.
///
/// Anyone can claim another's address, so blocks are small until the client has repeated an Echo value (RFC 9175).
class Block2Cache {
public:
    static constexpr std::size_t maxBytes = 128 << 20;

    struct Body {
        std::string content;
        std::string etag;
        Seconds maxAge = 60s;
    };
    using Shared = std::shared_ptr<const Body>;

    explicit Block2Cache(const std::function<std::uint64_t()>& random);

    /// It takes note of an Echo value in the request.
    bool isVerified(const pm::Caller& caller, const coap::Message& request, Now now);
    [[nodiscard]] coap::Message challenge(const pm::Caller& caller, const coap::Message& request, Now now) const;

    /// The body of which the request asks for a later block; null if there is none.
    [[nodiscard]] Shared begun(const pm::Caller& caller, const coap::Message& request, Now now) const;
    [[nodiscard]] bool isUnderWay(const pm::Caller& caller, const coap::Message& request, Now now) const;
    /// A 2.05 without a Content-Format.
    coap::Message respond(const pm::Caller& caller, const coap::Message& request, const Shared& body, Now now);

private:
    using Key = std::pair<coap::Peer, Bytes>;
    struct Download {
        Shared body;
        Uptime usedAt{};
    };

    static Key keyOf(const pm::Caller& caller, const coap::Message& request);
    [[nodiscard]] std::string echoFor(const coap::Peer& client, Uptime time) const;

    Bytes m_secret;
    RecencyMap<coap::Peer, Deadline> m_verified{4096};
    std::map<Key, Download> m_block2;
    std::size_t m_bytes = 0;
};

} // namespace meshdeck::exchange
