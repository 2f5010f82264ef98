#pragma once

#include "models/base/recency_map.h"
#include "models/base/time.h"
#include "models/protocol/coap/addressed_message.h"

#include <variant>

namespace meshdeck::coap {

/// Joins the blocks of request bodies (RFC 7959 §2.5).
class Block1Assembler {
public:
    explicit Block1Assembler(std::size_t maxBody) : m_maxBody(maxBody) {}

    /// Either the whole body, or the response that asks for more or refuses.
    std::variant<Bytes, Message> take(const Peer& client, const Message& request);

private:
    std::size_t m_maxBody;
    RecencyMap<std::pair<Peer, Bytes>, Bytes> m_bodies{512};
};

} // namespace meshdeck::coap
