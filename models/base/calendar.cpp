#include "models/base/calendar.h"

#include "models/base/text.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace meshdeck {

namespace {

QDateTime inUtc(Instant time)
{
    return QDateTime::fromMSecsSinceEpoch(unixMillis(time), Qt::UTC);
}

QDate dateIn(Instant time, const QTimeZone& zone)
{
    return inUtc(time + Seconds(zone.offsetFromUtc(inUtc(time)))).date();
}

/// What a time on the wall clock can mean.
struct Readings {
    Instant first;
    Instant last;
    bool exists = true; ///< If not, both are the moment at which the clocks jumped over it.
};

Readings readingsOf(QDate date, Seconds sinceMidnight, const QTimeZone& zone)
{
    const Instant asUtc = fromUnixMillis(date.startOfDay(Qt::UTC).toMSecsSinceEpoch()) + sinceMidnight;
    std::vector<Instant> found;
    for (const Instant nearby : {asUtc - 24h, asUtc + 24h}) {
        const int offset = zone.offsetFromUtc(inUtc(nearby));
        if (zone.offsetFromUtc(inUtc(asUtc - Seconds(offset))) == offset)
            found.push_back(asUtc - Seconds(offset));
    }
    if (!found.empty())
        return {std::ranges::min(found), std::ranges::max(found)};
    const Instant jump = fromUnixMillis(zone.nextTransition(inUtc(asUtc - 24h)).atUtc.toMSecsSinceEpoch());
    return {jump, jump, false};
}

int weekdayOf(const QString& name)
{
    static const QStringList names{"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};
    for (int day = 0; day < names.size(); ++day) {
        if (name.trimmed().size() >= 2 && names[day].startsWith(name.trimmed(), Qt::CaseInsensitive))
            return day;
    }
    return -1;
}

/// 0 if the text is not a list of days.
unsigned weekdaysOf(const QString& text)
{
    if (text.isEmpty() || text.compare("daily", Qt::CaseInsensitive) == 0)
        return 0x7F;
    unsigned days = 0;
    for (const QString& range : text.split(',')) {
        const int first = weekdayOf(range.section('-', 0, 0));
        const int last = range.contains('-') ? weekdayOf(range.section('-', 1)) : first;
        if (first < 0 || last < 0)
            return 0;
        for (int day = first; day != last; day = (day + 1) % 7)
            days |= 1U << day;
        days |= 1U << last;
    }
    return days;
}

} // namespace

Result<QTimeZone> parseZone(const QString& name)
{
    if (name.trimmed().isEmpty())
        return QTimeZone::systemTimeZone().isValid() ? QTimeZone::systemTimeZone() : QTimeZone::utc();
    static const QList<QByteArray> known = QTimeZone::availableTimeZoneIds();
    const QByteArray wanted = name.trimmed().toUtf8();
    // Qt's list lacks links such as Etc/UTC, and it would open any path that it is given.
    static const QRegularExpression shape(R"(^[A-Z][\w+-]*(/[\w+-]+){0,2}\z)");
    if (shape.match(name.trimmed()).hasMatch() && QTimeZone(wanted).isValid())
        return QTimeZone(wanted);
    for (const QByteArray& id : known) {
        if (id.compare(wanted, Qt::CaseInsensitive) == 0)
            return QTimeZone(id);
    }
    return fail(Text::tr("“%1” is not a time zone. Write it like Europe/Berlin or UTC.").arg(name));
}

Result<Instant> parseTime(const QString& text, const QTimeZone& zone, Instant now)
{
    static const QRegularExpression shape(
        R"(^(?:(\d{4}-\d\d-\d\d)(?:T|\s+))?(\d\d?):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(Z|UTC|([+-])(\d\d):?(\d\d)?)?\z)",
        QRegularExpression::CaseInsensitiveOption);
    if (text.trimmed().startsWith('+'))
        return parseDuration(text.trimmed().mid(1)).map([now](Duration later) { return now + later; });

    const QRegularExpressionMatch match = shape.match(text.trimmed());
    const auto number = [&](int group) { return match.captured(group).toInt(); };
    const int offset = (match.captured(6) == "-" ? -60 : 60) * (60 * number(7) + number(8));
    const QTimeZone meant = match.hasCaptured(5) ? QTimeZone(offset) : zone;
    const QTime time(number(2), number(3), number(4));
    const QDate date = match.hasCaptured(1) ? QDate::fromString(match.captured(1), Qt::ISODate) : dateIn(now, meant);
    if (!match.hasMatch() || !time.isValid() || !meant.isValid() || !date.isValid())
        return fail(Text::tr("“%1” is not a time. Write it like 2027-03-01 02:00, 02:00 or +2h.").arg(text));

    const Seconds sinceMidnight(time.msecsSinceStartOfDay() / 1000);
    Readings readings = readingsOf(date, sinceMidnight, meant);
    if (!match.hasCaptured(1) && readings.last <= now)
        readings = readingsOf(date.addDays(1), sinceMidnight, meant);
    const QString zoneName = QString::fromUtf8(meant.id());
    if (!readings.exists)
        return fail(Text::tr("There is no %1 in %2: the clocks go forward then.").arg(text, zoneName));
    if (readings.first != readings.last)
        return fail(Text::tr("%1 comes twice in %2, as the clocks go back. Add the offset from UTC, such as +01:00.")
                        .arg(text, zoneName));
    return readings.first;
}

Result<Instant> parsePastTime(const QString& text, const QTimeZone& zone, Instant now)
{
    const QString trimmed = text.trimmed();
    if (trimmed.compare("now", Qt::CaseInsensitive) == 0)
        return now;
    if (trimmed.startsWith('-'))
        return parseDuration(trimmed.mid(1)).map([now](Duration ago) { return now - ago; });
    if (const QDate date = QDate::fromString(trimmed, Qt::ISODate); date.isValid() && trimmed.size() == 10)
        return fromUnixMillis(date.startOfDay(zone).toMSecsSinceEpoch());
    return parseTime(trimmed, zone, trimmed.startsWith('+') ? now : now - 24h);
}

Result<Instant> parseAnyTime(const QString& text, const QTimeZone& zone, Instant now)
{
    return text.contains(':') ? parseTime(text.trimmed(), zone, now) : parsePastTime(text, zone, now);
}

QString formatInZone(Instant time, const QTimeZone& zone)
{
    const QDateTime local = QDateTime::fromMSecsSinceEpoch(unixMillis(time), zone);
    return QLocale().toString(local, "ddd d MMM HH:mm") + ' ' + local.timeZoneAbbreviation();
}

Result<WeeklyWindow> WeeklyWindow::parse(const QString& text, const QTimeZone& zone)
{
    static const QRegularExpression shape(R"(^([^\d]*)(\d\d?)(?::([0-5]\d))?\s*-\s*(\d\d?)(?::([0-5]\d))?\z)");
    constexpr qsizetype maxLength = 400;
    if (text.size() > maxLength)
        return fail(ErrorCode::Limit, Text::tr("A window is written in at most %1 characters.").arg(maxLength));

    WeeklyWindow window;
    window.m_zone = zone;
    for (const QString& part : QString(text).replace(u'–', '-').simplified().split(';', Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch match = shape.match(part.trimmed());
        const auto timeAt = [&](int group) -> Seconds {
            return 1h * match.captured(group).toInt() + 1min * match.captured(group + 1).toInt();
        };
        Rule rule{weekdaysOf(match.captured(1).trimmed()), timeAt(2), timeAt(4)};
        if (!match.hasMatch() || rule.days == 0 || rule.start >= 24h || rule.end > 24h || rule.start == rule.end)
            return fail(Text::tr("“%1” is not a window. Write it like 22:00-06:00 or Mon-Fri 01:00-04:00.")
                            .arg(part.trimmed()));
        rule.end += rule.end < rule.start ? 24h : 0h;
        window.m_rules.push_back(rule);
    }
    return window;
}

Span WeeklyWindow::spanFrom(Instant time) const
{
    constexpr auto century = 100 * 365 * 24h;
    if (isAlwaysOpen())
        return {time - century, time + century};

    std::vector<Span> spans;
    const QDate today = dateIn(time, m_zone);
    for (int day = -1; day <= 15; ++day) { // Two weeks, since a change of the clocks can take one week's span away.
        const QDate date = today.addDays(day);
        for (const Rule& rule : m_rules) {
            if ((rule.days >> (date.dayOfWeek() - 1) & 1U) != 0)
                spans.push_back({readingsOf(date, rule.start, m_zone).last, readingsOf(date, rule.end, m_zone).first});
        }
    }
    std::erase_if(spans, [](const Span& span) { return span.end <= span.start; });
    std::ranges::sort(spans, {}, &Span::start);

    Span joined = spans.front();
    for (const Span& span : spans) {
        if (span.start <= joined.end)
            joined.end = std::max(joined.end, span.end);
        else if (joined.end <= time)
            joined = span;
    }
    return joined;
}

Instant WeeklyWindow::endOfWork(Instant from, Duration work) const
{
    // Far ahead, whole weeks are skipped at the pace of the last.
    Duration thisWeek{};
    bool isWholeWeek = false;
    for (Instant weekEnd = spanFrom(from).end;;) {
        const Span span = spanFrom(from);
        from = std::max(from, span.start);
        if (from + work <= span.end)
            return from + work;
        work -= span.end - from;
        thisWeek += span.end - from;
        from = span.end;
        if (from < weekEnd - 1h)
            continue;
        if (isWholeWeek && work > 8 * thisWeek)
            return from + 7 * 24h * std::min<std::int64_t>(work / thisWeek + 1, 5000);
        isWholeWeek = true;
        weekEnd = from + 7 * 24h;
        thisWeek = {};
    }
}

} // namespace meshdeck
