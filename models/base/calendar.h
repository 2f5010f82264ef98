#pragma once

#include "models/base/result.h"
#include "models/base/time.h"

#include <QTimeZone>

#include <vector>

namespace meshdeck {

/// From an IANA name in any letter case. The empty one is this machine's.
Result<QTimeZone> parseZone(const QString& name);

/// Reads `2027-03-01 02:00`, with or without seconds, `T`, `Z` or an offset; `02:00`, the next such time; or `+2h`.
/// A time that a daylight-saving change leaves out or repeats is refused unless it has an offset.
Result<Instant> parseTime(const QString& text, const QTimeZone& zone, Instant now);

/// Also reads a date alone, `now` and `-7d`. `02:00` is the last such time.
Result<Instant> parsePastTime(const QString& text, const QTimeZone& zone, Instant now);

/// As `parsePastTime`, except that `02:00` is the next such time.
Result<Instant> parseAnyTime(const QString& text, const QTimeZone& zone, Instant now);

/// `Mon 1 Mar 02:00 CET`.
QString formatInZone(Instant time, const QTimeZone& zone);

struct Span {
    Instant start;
    Instant end;
};

/// Hours that recur each week on a zone's wall clock: `22:00-06:00`, or `Mon-Fri 01:00-04:00; Sat,Sun 00:00-24:00`.
///
/// A day names the start of a span. Where the clocks jump over a time, it is the moment of the jump. Where they pass
/// it twice, the span takes the shorter reading, so that it never holds a time that reads as outside it.
class WeeklyWindow {
public:
    /// The empty text is always open.
    static Result<WeeklyWindow> parse(const QString& text, const QTimeZone& zone);

    [[nodiscard]] bool isAlwaysOpen() const { return m_rules.empty(); }
    /// The span that holds the time, or else the next one.
    [[nodiscard]] Span spanFrom(Instant time) const;
    /// When work that begins at `from`, and rests outside the window, is done.
    [[nodiscard]] Instant endOfWork(Instant from, Duration work) const;

private:
    struct Rule {
        unsigned days = 0; ///< Bit 0 is Monday.
        Seconds start{};
        Seconds end{}; ///< From the same midnight as the start.
    };

    std::vector<Rule> m_rules;
    QTimeZone m_zone;
};

} // namespace meshdeck
