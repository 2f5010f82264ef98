#pragma once

#include "models/base/result.h"
#include "models/protocol/oscore/primitives.h"

namespace meshdeck::oscore {

constexpr std::size_t maxIdSize = nonceSize - 6;

/// What every key of a context is derived from (§3.2).
struct Master {
    Bytes secret;
    Bytes salt;
    std::optional<Bytes> idContext;

    [[nodiscard]] Result<> check() const;
    [[nodiscard]] Bytes derive(ByteView id, const char* type, std::size_t size) const;
};

/// §5.2
Bytes nonceOf(ByteView commonIv, ByteView id, ByteView partialIv);
/// §5.4
Bytes associatedDataFor(ByteView external);
/// Combines `bytes` with as many of `mask`.
Bytes masked(ByteView bytes, ByteView mask);

} // namespace meshdeck::oscore
