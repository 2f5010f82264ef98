#pragma once

#include "models/base/time.h"

#include <random>

namespace meshdeck::simulation {

/// Seeded randomness that is the same with every standard library.
class Rng {
public:
    explicit Rng(std::uint64_t seed) : m_engine(seed) {}

    [[nodiscard]] std::uint64_t bits() { return m_engine(); }
    /// In [0, 1).
    [[nodiscard]] double fraction() { return static_cast<double>(bits() >> 11) * 0x1p-53; }
    [[nodiscard]] bool chance(double probability) { return fraction() < probability; }
    [[nodiscard]] std::uint32_t below(std::size_t count) { return static_cast<std::uint32_t>(bits() % count); }
    [[nodiscard]] int between(int least, int most)
    {
        return least + static_cast<int>(below(static_cast<std::size_t>(most - least) + 1));
    }
    [[nodiscard]] Duration between(Duration least, Duration most)
    {
        return least + Duration(std::llround(fraction() * static_cast<double>((most - least).count())));
    }
    /// When the timer of Cisco's agent fires if it is set to `delay`. It is a Trickle timer with a random start, so
    /// that is from half to twice the delay.
    [[nodiscard]] Duration trickle(Duration delay) { return between(0s, delay) + between(delay / 2, delay); }

private:
    std::mt19937_64 m_engine;
};

} // namespace meshdeck::simulation
