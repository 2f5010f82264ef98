#pragma once

#include "models/base/calendar.h"
#include "models/base/text.h"

namespace meshdeck::monitoring {

/// From a request's `from_ms` and `to_ms`. Without the first it has the usual length, and without the second it ends
/// now.
template <typename Request>
[[nodiscard]] Result<Span> periodOf(const Request& request, Duration usualLength, Instant now)
{
    constexpr std::int64_t year2100 = 4'102'444'800'000;
    if (std::min(request.from_ms(), request.to_ms()) < 0 || std::max(request.from_ms(), request.to_ms()) > year2100)
        return fail(Text::tr("A time must be between the years 1970 and 2100."));
    const Instant end = request.has_to_ms() ? fromUnixMillis(request.to_ms()) : now;
    const Instant start = request.has_from_ms() ? fromUnixMillis(request.from_ms()) : end - usualLength;
    if (start >= end)
        return fail(Text::tr("The period must begin before it ends."));
    return Span{start, end};
}

} // namespace meshdeck::monitoring
