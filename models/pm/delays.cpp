#include "models/pm/delays.h"

#include <cmath>

namespace meshdeck::pm {

void Delays::add(Micros delay)
{
    const auto micros = static_cast<double>(std::max(delay, 0us).count());
    Bin& bin = m_bins[static_cast<int>(100 * std::log(micros + 1))];
    ++bin.count;
    bin.sum += micros;
    ++m_count;
}

double Delays::millisAt(double quantile) const
{
    const auto rank = static_cast<std::uint64_t>(std::ceil(quantile * static_cast<double>(m_count)));
    auto bin = m_bins.begin();
    for (std::uint64_t reached = bin->second.count; reached < rank; reached += bin->second.count)
        ++bin;
    return std::round(bin->second.sum / static_cast<double>(bin->second.count)) / 1000;
}

api::Delay Delays::toDelay(bool includesIdle) const
{
    api::Delay delay;
    if (m_count > 0) {
        delay.set_median(millisAt(0.5));
        delay.set_p95(millisAt(0.95));
        delay.set_samples(m_count);
        delay.set_includes_idle(includesIdle);
    }
    return delay;
}

} // namespace meshdeck::pm
