#pragma once

#include "models/observe/config.h"

namespace meshdeck::observe {

/// `tp_info`: what tells a group observation's notifications from other datagrams (§2.2.2).
struct Transport {
    Bytes token;
    Endpoint server;
    Endpoint group;

    /// As the value of Listen-To-Multicast-Responses, in either encoding.
    static Result<Transport> decode(ByteView value);
    [[nodiscard]] Bytes encode(Encoding encoding) const;
    auto operator<=>(const Transport&) const = default;
};

/// The payload of an informative response (§2.2, §6.1).
struct Informative {
    Encoding encoding = Encoding::Draft04;
    Transport transport;
    /// With the transport's token. Only the later encoding may leave them out.
    std::optional<coap::Message> phantom;
    std::optional<coap::Message> last;

    std::optional<Seconds> nextNotBefore;
    std::optional<Instant> ending;

    std::string joinUri; ///< These are given together or not at all.
    std::string oscoreGroup;
    int signatureAlgorithm = 0;

    static bool isIn(const coap::Message& response, const Config& config);
    static Result<Informative> decode(ByteView payload);
    [[nodiscard]] Bytes encode() const;
};

} // namespace meshdeck::observe
