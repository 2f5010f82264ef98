#pragma once

#include "models/protocol/coap/block1_assembler.h"

#include <functional>

namespace meshdeck::coap {

/// A server's side of Block options outside OSCORE (RFC 8613 §4.1.3.4.2). They cut up a message that is protected as a
/// whole, so a request is joined before it is verified, and a response is cut after it has been protected.
class OuterBlockServer {
public:
    /// The RFC's MAX_UNFRAGMENTED_SIZE.
    static constexpr std::size_t maxSize = 16 << 10;

    using Serve = std::function<std::optional<Message>(const Message& whole)>;

    [[nodiscard]] std::optional<Message> answer(const Peer& client, const Message& request, const Serve& serve);

private:
    Block1Assembler m_requests{maxSize};
    /// Protected responses that are being fetched, by their requests' OSCORE options.
    RecencyMap<std::pair<Peer, std::string>, Message> m_responses{256};
};

} // namespace meshdeck::coap
