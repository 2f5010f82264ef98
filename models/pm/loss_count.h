#pragma once

#include "models/api/paths.pb.h"

namespace meshdeck::pm {

/// Packets that should have come, and those of them that did not. A part can have negative loss: it then corrects the
/// part before it.
struct LossCount {
    std::int64_t expected = 0;
    std::int64_t lost = 0;

    static LossCount of(const api::Loss& loss)
    {
        return {static_cast<std::int64_t>(loss.expected()), static_cast<std::int64_t>(loss.lost())};
    }
    [[nodiscard]] api::Loss toLoss() const
    {
        api::Loss loss;
        loss.set_expected(static_cast<std::uint64_t>(std::max<std::int64_t>(expected, 0)));
        loss.set_lost(std::min(static_cast<std::uint64_t>(std::max<std::int64_t>(lost, 0)), loss.expected()));
        return loss;
    }
    [[nodiscard]] double percent() const
    {
        return expected > 0 && lost > 0 ? 100 * static_cast<double>(lost) / static_cast<double>(expected) : 0;
    }

    LossCount& operator+=(const LossCount& more) { return *this = *this + more; }
    friend LossCount operator+(const LossCount& a, const LossCount& b)
    {
        return {a.expected + b.expected, a.lost + b.lost};
    }
    friend LossCount operator-(const LossCount& a, const LossCount& b)
    {
        return {a.expected - b.expected, a.lost - b.lost};
    }
    bool operator==(const LossCount&) const = default;
};

} // namespace meshdeck::pm
