#pragma once

#include "models/base/time.h"
#include "models/protocol/schc/codec.h"

namespace meshdeck::gateway {

/// SCHC over UDP: the service's side of the link to devices that compress. See docs/compression.md.

/// Who in the service a message is from or for: CSMP, the standard endpoint (0), or a channel of the client.
using Origin = std::uint32_t;
constexpr Origin csmpOrigin = 0xFFFFFFFF;

/// The message IDs and tokens that some rule for the way down can take.
struct UsableIds {
    struct Range {
        std::uint64_t base = 0;
        unsigned freeBits = 0;
        auto operator<=>(const Range&) const = default;
    };

    Range id{0, 16};
    std::optional<unsigned> tokenLength; ///< Empty if any token will do.
    Range token;

    /// The first leaves all free.
    static std::vector<UsableIds> allOf(const schc::Codec& codec);
    auto operator<=>(const UsableIds&) const = default;
};

/// The proxy of §7.1 for one device. It gives messages the ID and token with which they compress best, and gives the
/// answers back their own.
class Rewriter {
public:
    static constexpr std::size_t maxExchanges = 32;
    /// The compressed size; empty if no rule matches.
    using SizeOf = std::function<std::optional<std::size_t>(const coap::Message&)>;

    explicit Rewriter(std::uint16_t firstId = 0) : m_counter(firstId) {}

    coap::Message down(Origin origin, coap::Message message, std::span<const UsableIds> fits, const SizeOf& sizeOf,
                       Now now);
    /// For anything but a request. Empty if it answers nothing.
    std::optional<Origin> up(coap::Message& message, Now now);

private:
    struct Exchange {
        Origin origin = 0;
        std::uint16_t id = 0;
        std::uint16_t wireId = 0;
        Bytes token;
        Bytes wireToken;
        bool isRequest = false; ///< Of standard CoAP, so that its token is in use.
        bool isAcknowledged = false;
        std::optional<std::uint16_t> notificationId; ///< The last one's, which a reset would name.
        Uptime until{};
    };

    [[nodiscard]] std::optional<std::uint16_t> freeId(const UsableIds::Range& range) const;
    [[nodiscard]] std::optional<Bytes> freeToken(const UsableIds& fit) const;
    void fit(Exchange& exchange, const coap::Message& message, bool keepsToken, std::span<const UsableIds> fits,
             const SizeOf& sizeOf) const;

    std::uint16_t m_counter;
    std::vector<Exchange> m_exchanges;
};

} // namespace meshdeck::gateway
