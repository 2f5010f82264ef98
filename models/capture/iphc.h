#pragma once

#include "models/capture/ieee802154.h"

#include <optional>

namespace meshdeck::capture {

struct Decompressed {
    Bytes packet;
    /// An address was compressed by a context, which a capture does not hold. Its prefix is then zero.
    bool lacksPrefix = false;
};

/// Restores the IPv6 packet, or its start, from headers that RFC 6282 has compressed. A first fragment gives
/// `wholeSize`, since the lengths depend on that.
[[nodiscard]] Unwrapped<Decompressed> decompressIphc(const RadioPayload& payload, std::optional<std::size_t> wholeSize);

} // namespace meshdeck::capture
