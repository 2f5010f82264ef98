#include "models/views/week_pattern.h"

#include "models/base/calendar.h"

namespace meshdeck::views {
namespace {

constexpr std::size_t slotsInDay = WeekPattern::slotsInDay;

QString clockOfSlot(std::size_t slot)
{
    const std::size_t inDay = slot > slotsInDay ? slot - slotsInDay : slot;
    return QString("%1:%2").arg(inDay / 2, 2, 10, QChar('0')).arg(inDay % 2 == 0 ? "00" : "30");
}

/// Such as `Mon-Wed,Sat`; empty for all.
QString namesOfDays(std::bitset<7> days)
{
    static const std::array<QString, 7> names{"Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"};
    QStringList parts;
    for (std::size_t first = 0; first < names.size() && !days.all(); ++first) {
        if (!days[first])
            continue;
        std::size_t last = first;
        while (last + 1 < names.size() && days[last + 1])
            ++last;
        parts << (last == first ? names[first] : names[first] + (last == first + 1 ? ',' : '-') + names[last]);
        first = last;
    }
    return parts.join(',');
}

} // namespace

Result<WeekPattern> WeekPattern::parse(const QString& text)
{
    return WeeklyWindow::parse(text, QTimeZone::utc()).map([](const WeeklyWindow& window) {
        constexpr Instant aMonday(11 * 24h);
        WeekPattern pattern;
        Span span{};
        for (std::size_t slot = 0; slot < slotsInWeek && !window.isAlwaysOpen(); ++slot) {
            const Instant middle = aMonday + 30min * static_cast<int>(slot) + 15min;
            if (middle >= span.end)
                span = window.spanFrom(middle);
            pattern.isOpen[slot] = middle >= span.start;
        }
        return pattern;
    });
}

QString WeekPattern::toText() const
{
    using Hours = std::pair<std::size_t, std::size_t>; // From the midnight of its start.
    std::bitset<slotsInWeek> left = isOpen;
    std::vector<std::pair<Hours, std::bitset<7>>> rules;
    const auto take = [&](std::size_t start, std::size_t longest) {
        std::size_t end = start;
        for (; end - start < longest && left[end % slotsInWeek]; ++end)
            left.reset(end % slotsInWeek);
        const Hours hours{start % slotsInDay, start % slotsInDay + end - start};
        auto rule = std::ranges::find(rules, hours, [](const auto& known) { return known.first; });
        if (rule == rules.end())
            rule = rules.emplace(rules.end(), hours, 0);
        rule->second.set(start / slotsInDay);
    };
    // First the stretches of less than a day, which may run past midnight. Longer ones are cut there.
    for (std::size_t start = 0; start < slotsInWeek; ++start) {
        std::size_t length = 0;
        while (length < slotsInDay && isOpen[(start + length) % slotsInWeek])
            ++length;
        if (length > 0 && length < slotsInDay && !isOpen[(start + slotsInWeek - 1) % slotsInWeek])
            take(start, length);
    }
    for (std::size_t start = 0; start < slotsInWeek; ++start) {
        if (left[start])
            take(start, slotsInDay - start % slotsInDay);
    }
    QStringList parts;
    for (const auto& [hours, days] : rules)
        parts << QString("%1 %2-%3")
                     .arg(namesOfDays(days), clockOfSlot(hours.first), clockOfSlot(hours.second))
                     .trimmed();
    return parts.join("; ");
}

} // namespace meshdeck::views
