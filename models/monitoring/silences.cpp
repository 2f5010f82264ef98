#include "models/monitoring/silences.h"

namespace meshdeck::monitoring {

Result<SilencePlan> SilencePlan::of(const api::Silence& silence, const fleet::FilterNames& names, Instant now)
{
    auto filter = query::Filter::parse(toText(silence.filter()), now, names);
    if (!filter)
        return fail(filter);
    const auto zone = parseZone(toText(silence.zone()));
    if (!zone)
        return fail(zone);
    const auto window = WeeklyWindow::parse(toText(silence.window()), *zone);
    if (!window)
        return fail(window);
    const Instant end = silence.has_until_ms() ? fromUnixMillis(silence.until_ms()) : Instant::max();
    return SilencePlan{std::move(*filter), {fromUnixMillis(silence.from_ms()), end}, *window};
}

bool SilencePlan::holdsAt(Instant time) const
{
    return time >= period.start && time < period.end && (window.isAlwaysOpen() || window.spanFrom(time).start <= time);
}

std::vector<Span> SilencePlan::spansIn(const Span& within) const
{
    const Instant end = std::min(period.end, within.end);
    std::vector<Span> spans;
    for (Instant from = std::max(period.start, within.start); from < end;) {
        const Span open = window.isAlwaysOpen() ? Span{from, end} : window.spanFrom(from);
        if (open.start >= end || open.end <= from)
            break;
        spans.push_back({std::max(open.start, from), std::min(open.end, end)});
        from = open.end;
    }
    return spans;
}

Silences::Silences(const fleet::Fleet& fleet, const fleet::FilterNames& names, events::EventLog& log,
                   const std::vector<api::Silence>& stored, Now now)
    : m_fleet(fleet), m_names(names), m_log(log), m_nextReview(now.running)
{
    for (const api::Silence& silence : stored) {
        m_lastId = std::max(m_lastId, silence.id());
        m_records[silence.id()] = silence;
    }
    log.isSilenced = [this](const api::Event& event, Now then) { return covers(event, then); };
}

Result<api::Silence> Silences::add(api::Silence silence, Now now)
{
    constexpr qsizetype longestReason = 500;
    if (silence.from_ms() == 0)
        silence.set_from_ms(unixMillis(now.wall));
    if (silence.zone().empty())
        silence.set_zone(QTimeZone::systemTimeZoneId().toStdString());
    if (const QString reason = toText(silence.reason()).trimmed(); reason.isEmpty() || reason.size() > longestReason)
        return fail(Text::tr("A silence needs a reason of up to %1 characters.").arg(longestReason));
    if (toText(silence.filter()).trimmed().isEmpty())
        return fail(Text::tr("A silence needs a filter, such as pan:101. For every device, write eid:*."));
    if (!silence.has_until_ms() && toText(silence.window()).trimmed().isEmpty())
        return fail(Text::tr("A silence needs an end, or a weekly window."));
    if (silence.has_until_ms() && silence.until_ms() <= silence.from_ms())
        return fail(Text::tr("The period must begin before it ends."));
    if (const auto plan = SilencePlan::of(silence, m_names, now.wall); !plan)
        return fail(plan);
    review(now);
    if (m_records.size() >= maxSilences)
        return fail(ErrorCode::Limit,
                    Text::tr("There can be at most %1 silences that have not ended.").arg(maxSilences));

    silence.set_id(++m_lastId);
    silence.clear_active();
    m_records[m_lastId] = silence;
    review(now);
    return silence;
}

Result<api::Silence> Silences::end(std::uint32_t id, Now now)
{
    review(now);
    if (!m_records.contains(id))
        return fail(ErrorCode::NotFound, Text::tr("There is no silence %1 that has not ended.").arg(id));
    api::Silence silence = std::move(m_records.extract(id).mapped());
    silence.set_until_ms(unixMillis(now.wall));
    silence.set_from_ms(std::min(silence.from_ms(), silence.until_ms()));
    review(now);
    return silence;
}

void Silences::followRenamedGroups(const fleet::ConfigGroups& before)
{
    for (auto& [id, silence] : m_records)
        silence.set_filter(query::withGroupsRenamed(toText(silence.filter()), before, m_names.groups).toStdString());
}

void Silences::expectRestart(Eui64 eid, Uptime until)
{
    m_restarts[eid] = until;
    m_nextReview = m_nextReview.value_or(Uptime());
}

bool Silences::covers(const api::Event& event, Now now) const
{
    if (m_plans.empty() && m_restarts.empty())
        return false;
    const auto eid = events::deviceOf(event);
    const fleet::Device* device = eid ? m_fleet.find(*eid) : nullptr;
    if (!device)
        return false;
    if (std::ranges::any_of(
            m_plans, [&](const SilencePlan& plan) { return plan.filter.matches(*device) && plan.holdsAt(now.wall); }))
        return true;

    const bool comesOfRestarts = event.kind() == api::Event::STATE || event.kind() == api::Event::REBOOT ||
                                 event.kind() == api::Event::PARENT ||
                                 (event.kind() == api::Event::OUTAGE && event.subject().empty());
    const auto restart = m_restarts.find(*eid);
    return comesOfRestarts && restart != m_restarts.end() && now.running < restart->second;
}

/// The plans are made anew, since groups and areas change. One whose group is gone silences nothing.
void Silences::review(Now now)
{
    std::erase_if(m_records, [&](const auto& entry) {
        return entry.second.has_until_ms() && fromUnixMillis(entry.second.until_ms()) <= now.wall;
    });
    absl::erase_if(m_restarts, [&](const auto& restart) { return restart.second <= now.running; });
    m_plans.clear();
    for (const auto& [id, silence] : m_records) {
        if (auto plan = SilencePlan::of(silence, m_names, now.wall))
            m_plans.push_back(std::move(*plan));
    }
    m_log.reviewSilenced(now);
    const Duration rest = 2s + Duration((m_restarts.size() + m_log.open().size() * m_plans.size()) / 20);
    m_nextReview = m_records.empty() && m_restarts.empty() ? Deadline() : now.running + rest;
}

Deadline Silences::advance(Now now)
{
    if (m_nextReview && now.running >= *m_nextReview)
        review(now);
    return m_nextReview;
}

} // namespace meshdeck::monitoring
