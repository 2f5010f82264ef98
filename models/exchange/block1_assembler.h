#pragma once

#include "models/base/recency_map.h"
#include "models/base/time.h"
#include "models/protocol/coap/addressed_message.h"

#include <variant>

namespace meshdeck::exchange {

/// Joins the blocks of request bodies (RFC 7959 §2.5).
class Block1Assembler {
public:
    explicit Block1Assembler(std::size_t maxBody) : m_maxBody(maxBody) {}

    /// Either the whole body, or the response that asks for more or refuses.
    std::variant<Bytes, coap::Message> take(const coap::Peer& client, const coap::Message& request);

private:
    std::size_t m_maxBody;
    RecencyMap<std::pair<coap::Peer, Bytes>, Bytes> m_bodies{512};
};

} // namespace meshdeck::exchange
