#pragma once

#include "models/base/result.h"
#include "models/base/time.h"

#include <QCborValue>

#include <optional>
#include <vector>

namespace meshdeck::coap {

/// One number of a payload.
struct Measurement {
    QString name; ///< Empty for a number that stands alone.
    double value = 0;
    QString unit;
    std::optional<Instant> time; ///< If the payload tells another than that of its arrival.
};

/// What could be read of a payload, and why not all.
struct Measurements {
    std::vector<Measurement> all;
    QString problem;
};

/// A boolean is 0 or 1. Empty unless it is finite.
[[nodiscard]] std::optional<double> numberIn(const QCborValue& value);
/// Below 2^28 the seconds count from the arrival, and otherwise from 1970 (RFC 8428 §4.5.3). Empty for 0.
[[nodiscard]] std::optional<Instant> timeOfSeconds(double seconds, Instant arrival);

} // namespace meshdeck::coap
