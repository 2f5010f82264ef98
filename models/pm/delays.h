#pragma once

#include "models/api/paths.pb.h"
#include "models/base/time.h"

#include <map>

namespace meshdeck::pm {

/// The distribution of any number of delays in bounded memory. A quantile is right to 1%.
class Delays {
public:
    void add(Micros delay);
    [[nodiscard]] std::uint64_t count() const { return m_count; }
    [[nodiscard]] api::Delay toDelay(bool includesIdle = false) const;

private:
    struct Bin {
        std::uint64_t count = 0;
        double sum = 0;
    };

    [[nodiscard]] double millisAt(double quantile) const;

    std::map<int, Bin> m_bins;
    std::uint64_t m_count = 0;
};

} // namespace meshdeck::pm
