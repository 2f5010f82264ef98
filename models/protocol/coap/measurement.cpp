#include "models/protocol/coap/measurement.h"

#include <QCborArray>

#include <cmath>

namespace meshdeck::coap {

std::optional<double> numberIn(const QCborValue& value)
{
    if (value.isBool())
        return value.isTrue() ? 1 : 0;
    double number = value.toDouble(qQNaN());
    if (value.isTag() && value.tag() == QCborKnownTags::Decimal) {
        const QCborArray parts = value.taggedValue().toArray();
        const double exponent = parts.at(0).toDouble(qQNaN());
        const double mantissa = parts.at(1).toDouble(qQNaN());
        number = exponent < 0 ? mantissa / std::pow(10.0, -exponent) : mantissa * std::pow(10.0, exponent);
    }
    return std::isfinite(number) ? std::optional(number) : std::nullopt;
}

std::optional<Instant> timeOfSeconds(double seconds, Instant arrival)
{
    constexpr double firstAbsolute = 1 << 28;
    constexpr double farthest = 1e11;
    if (seconds == 0 || std::isnan(seconds))
        return std::nullopt;
    const Duration time(std::llround(1000 * std::clamp(seconds, -farthest, farthest)));
    return seconds < firstAbsolute ? arrival + time : Instant(time);
}

} // namespace meshdeck::coap
