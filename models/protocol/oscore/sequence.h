#pragma once

#include "models/base/bytes.h"
#include "models/base/result.h"

#include <algorithm>

namespace meshdeck::oscore {

/// A sender's sequence numbers.
///
/// A nonce that is used twice gives the key stream away. So only numbers below a limit that the owner has stored are
/// used, and after a crash they begin again at that limit (appendix B.1.1).
class Sequence {
public:
    static constexpr std::uint64_t end = std::uint64_t{1} << 40;

    explicit Sequence(std::uint64_t storedLimit = 0) : m_next(std::min(storedLimit, end)), m_limit(m_next) {}

    /// The limit to store next, once few numbers are left below the present one.
    [[nodiscard]] std::optional<std::uint64_t> wantedLimit() const;
    /// Call it only after the limit is on disk.
    void noteStoredLimit(std::uint64_t limit) { m_limit = std::clamp(limit, m_limit, end); }
    [[nodiscard]] std::uint64_t limit() const { return m_limit; }
    Result<Bytes> takePartialIv();

private:
    std::uint64_t m_next;
    std::uint64_t m_limit;
};

Bytes partialIvOf(std::uint64_t number);

} // namespace meshdeck::oscore
