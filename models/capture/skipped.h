#pragma once

#include <tl/expected.hpp>

#include <cstddef>

namespace meshdeck::capture {

/// Why a frame gives no UDP datagram.
enum class Skip {
    UnknownLink,
    NotIp,
    NotUdp,
    Damaged,         ///< A header is cut short or impossible.
    Fragment,        ///< It is held for the rest of its packet.
    RadioManagement, ///< IEEE 802.15.4 without 6LoWPAN: acknowledgements, beacons, EAPOL.
    Encrypted,       ///< By IEEE 802.15.4.
    UnknownLowpan,   ///< A dispatch or a compressed header that RFC 4944 and RFC 6282 do not have.
};

constexpr std::size_t skipCount = static_cast<std::size_t>(Skip::UnknownLowpan) + 1;

template <typename T>
using Unwrapped = tl::expected<T, Skip>;

[[nodiscard]] inline tl::unexpected<Skip> skipped(Skip why)
{
    return tl::unexpected(why);
}

} // namespace meshdeck::capture
