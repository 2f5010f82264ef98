#pragma once

#include "models/base/time.h"
#include "models/protocol/pm/mark.h"

namespace meshdeck::pm {

/// What measuring needs to know of a request or response.
struct PacketInfo {
    Micros time{};
    coap::Type type{};
    coap::Code code{};
    std::uint16_t id = 0;
    std::uint64_t token = 0; ///< A digest.
    std::optional<Mark> mark;
    bool isForProxy = false;

    static PacketInfo of(const coap::Message& message, coap::OptionNumber option, Micros time);
    /// Reads either option, without copying, from a datagram whose end may be missing. Empty unless it is a request
    /// or a response.
    static std::optional<PacketInfo> skim(ByteView datagram, const Config& config, Micros time);

    [[nodiscard]] bool isRequest() const { return coap::isRequest(code); }
    /// The same for each copy of a message, wherever it is seen.
    [[nodiscard]] std::uint32_t key() const;
};

} // namespace meshdeck::pm
