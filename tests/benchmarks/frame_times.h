#pragma once

#include <QElapsedTimer>
#include <QString>

#include <algorithm>
#include <vector>

namespace meshdeck::bench {

/// The median, the 95th percentile and the worst.
inline QString spreadOf(std::vector<double> millis)
{
    std::ranges::sort(millis);
    return QString("%1 · %2 · %3 ms")
        .arg(millis[millis.size() / 2], 0, 'f', 1)
        .arg(millis[millis.size() * 95 / 100], 0, 'f', 1)
        .arg(millis.back(), 0, 'f', 1);
}

inline double millisOf(const QElapsedTimer& timer)
{
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

} // namespace meshdeck::bench
