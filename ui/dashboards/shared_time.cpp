#include "ui/dashboards/shared_time.h"

#include "models/api/phrases.h"
#include "models/views/display.h"
#include "models/views/live_query.h"
#include <ranges>

namespace meshdeck::ui {

SharedTime::SharedTime(api::Client& client, QWidget* shown) : QObject(shown)
{
    m_settling.setSingleShot(true);
    m_frames.setInterval(17ms);
    connect(&m_settling, &QTimer::timeout, this, &SharedTime::settled);
    connect(&m_frames, &QTimer::timeout, this, &SharedTime::drawNext);
    views::LiveQuery::start<api::ListRollouts>(client, {.atLeast = 15s}, this, [this](const auto& reply) {
        m_rollouts = reply;
    })->runWhileShown(shown);
    const auto incidents = [] {
        api::ListIncidents request;
        request.set_all(true);
        request.set_limit(1000);
        return request;
    };
    views::LiveQuery::start<api::ListIncidents>(client, {.atLeast = 15s}, this, incidents,
                                                [this](const auto&, const auto& reply) {
                                                    if (reply)
                                                        m_incidents = *reply;
                                                })
        ->runWhileShown(shown);
}

void SharedTime::follow(Duration span)
{
    m_span = span;
    m_end.reset();
    Q_EMIT changed();
    m_settling.start(0ms);
}

void SharedTime::fix(Span range)
{
    m_span = std::clamp<Duration>(range.end - range.start, 1min, 400 * 24h);
    m_end = std::min(range.start + m_span, wallClock());
    Q_EMIT changed();
    m_settling.start(250ms);
}

Span SharedTime::range() const
{
    const Instant end = m_end.value_or(wallClock());
    return {end - m_span, end};
}

std::vector<TimeChart::Mark> SharedTime::marks() const
{
    constexpr std::size_t mostOfEach = 12;
    const auto isShown = [shown = range()](std::int64_t time) {
        return time >= unixMillis(shown.start) && time <= unixMillis(shown.end);
    };
    std::vector<TimeChart::Mark> marks;
    for (const api::Rollout& rollout : m_rollouts.rollouts()) {
        if (isShown(rollout.first_activation_ms()) && marks.size() < mostOfEach)
            marks.push_back({fromUnixMillis(rollout.first_activation_ms()),
                             tr("The rollout %1 begins to activate devices.").arg(views::shown(rollout.plan().name())),
                             &Colors::accent});
    }
    std::vector<const api::Incident*> incidents;
    for (const api::Incident& incident : m_incidents.incidents()) {
        if (isShown(incident.start_ms()) && incident.devices() > 1 && !incident.silenced())
            incidents.push_back(&incident);
    }
    std::ranges::stable_sort(incidents, std::greater(), &api::Incident::devices);
    for (const api::Incident* incident : incidents | std::views::take(mostOfEach))
        marks.push_back(
            {fromUnixMillis(incident->start_ms()), printable(api::toString(incident->wording())), &Colors::down});
    return marks;
}

void SharedTime::attach(TimeChart* chart)
{
    chart->share();
    connect(chart, &TimeChart::rangeMoved, this, [this](Instant from, Instant to) { fix({from, to}); });
    connect(chart, &TimeChart::pointerMoved, this,
            [this, chart](std::optional<Instant> time) { Q_EMIT pointerMoved(time, chart->remarkAtPointer()); });
    connect(this, &SharedTime::pointerMoved, chart, &TimeChart::showPointer);
}

void SharedTime::drawSoon(QObject* owner, std::function<void()> job)
{
    std::erase_if(m_jobs, [owner](const auto& waiting) { return waiting.first == owner || !waiting.first; });
    m_jobs.emplace_back(owner, std::move(job));
    if (!m_frames.isActive())
        m_frames.start();
}

void SharedTime::drawNext()
{
    if (m_jobs.empty()) {
        m_frames.stop();
        return;
    }
    const auto [owner, job] = std::move(m_jobs.front());
    m_jobs.pop_front();
    if (owner)
        job();
}

} // namespace meshdeck::ui
