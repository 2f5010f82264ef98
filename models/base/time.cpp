#include "models/base/time.h"

#include <QDateTime>
#include <QRegularExpression>

namespace meshdeck {
namespace {

constexpr std::array<std::int64_t, 4> unitSeconds{86400, 3600, 60, 1};

QString inUnit(std::int64_t count, std::size_t unit)
{
    switch (unit) {
    case 0: return Text::tr("%1 d").arg(count);
    case 1: return Text::tr("%1 h").arg(count);
    case 2: return Text::tr("%1 min").arg(count);
    default: return Text::tr("%1 s").arg(count);
    }
}

std::size_t largestUnit(std::int64_t seconds)
{
    std::size_t unit = 0;
    while (unit + 1 < unitSeconds.size() && seconds < unitSeconds[unit])
        ++unit;
    return unit;
}

} // namespace

Instant wallClock()
{
    return std::chrono::floor<Duration>(std::chrono::system_clock::now());
}

Result<Duration> parseDuration(const QString& text)
{
    static const QRegularExpression part(R"(\G\s*(\d{1,9}(?:\.\d{1,6})?)\s*(s|min|m|h|d|w))",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QHash<QChar, double> units{{'s', 1}, {'m', 60}, {'h', 3600}, {'d', 86400}, {'w', 604800}};
    constexpr double century = 100 * 365 * 86400.0;
    const QString trimmed = text.trimmed();
    if (trimmed == "0") // It needs no unit.
        return Duration();
    double seconds = 0;
    qsizetype end = 0;
    for (const QRegularExpressionMatch& match : part.globalMatch(trimmed)) {
        seconds += match.captured(1).toDouble() * units[match.captured(2).at(0).toLower()];
        end = match.capturedEnd();
    }
    if (end == 0 || end != trimmed.size() || seconds > century)
        return fail(Text::tr("“%1” is not a duration. Write it like 90s, 15m, 2h or 3d.").arg(text));
    return Duration(std::llround(seconds * 1000));
}

QString formatDuration(Duration duration)
{
    const std::int64_t seconds = std::chrono::round<Seconds>(std::chrono::abs(duration)).count();
    const std::size_t unit = largestUnit(seconds);
    QString text = inUnit(seconds / unitSeconds[unit], unit);
    if (unit + 1 < unitSeconds.size()) {
        if (const std::int64_t rest = seconds % unitSeconds[unit] / unitSeconds[unit + 1]; rest > 0)
            text += ' ' + inUnit(rest, unit + 1);
    }
    return text;
}

QString formatRelative(Instant time, Instant now)
{
    const std::int64_t seconds = std::chrono::floor<Seconds>(std::chrono::abs(now - time)).count();
    if (seconds < 2)
        return Text::tr("just now");
    const std::size_t unit = largestUnit(seconds);
    const QString amount = inUnit(seconds / unitSeconds[unit], unit);
    return time < now ? Text::tr("%1 ago").arg(amount) : Text::tr("in %1").arg(amount);
}

QString formatAbsolute(Instant time)
{
    return QDateTime::fromMSecsSinceEpoch(unixMillis(time)).toString("yyyy-MM-dd HH:mm:ss t");
}

} // namespace meshdeck
