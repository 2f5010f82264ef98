#include "models/views/calendar_spans.h"

#include "models/api/rollout_state.h"
#include "models/base/text.h"

namespace meshdeck::views {
namespace {

std::vector<Span> openSpans(const std::string& hours, const std::string& zoneName, Span first, Span second)
{
    const QTimeZone zone = parseZone(toText(zoneName)).value_or(QTimeZone::utc());
    const WeeklyWindow window = WeeklyWindow::parse(toText(hours), zone).value_or(WeeklyWindow());
    const Instant end = std::min(first.end, second.end);
    std::vector<Span> spans;
    for (Instant from = std::max(first.start, second.start); from < end;) {
        const Span open = window.spanFrom(from);
        if (open.start < end)
            spans.push_back({std::max(open.start, from), std::min(open.end, end)});
        from = open.end;
    }
    return spans;
}

} // namespace

std::vector<Span> transferSpans(const api::Rollout& rollout, Span view, Instant now)
{
    Instant end = std::max(now, fromUnixMillis(rollout.forecast().transfer_end_ms()));
    if (rollout.has_transfer_end_ms() || api::hasEnded(rollout))
        end = fromUnixMillis(rollout.has_transfer_end_ms() ? rollout.transfer_end_ms() : rollout.ended_ms());
    return openSpans(rollout.plan().hours(), rollout.plan().zone(), {fromUnixMillis(rollout.started_ms()), end}, view);
}

std::vector<Span> windowSpans(const api::Rollout& rollout, Span view)
{
    if (rollout.plan().window().empty() || api::hasEnded(rollout))
        return {};
    return openSpans(rollout.plan().window(), rollout.plan().zone(), view, view);
}

std::vector<Span> silenceSpans(const api::Silence& silence, Span view)
{
    const Instant end = silence.has_until_ms() ? fromUnixMillis(silence.until_ms()) : view.end;
    return openSpans(silence.window(), silence.zone(), {fromUnixMillis(silence.from_ms()), end}, view);
}

std::vector<Span> clashSpans(const api::Rollout& one, const api::Rollout& other, Span view, Instant now)
{
    std::vector<Span> both;
    for (const Span span : transferSpans(one, {std::max(view.start, now), view.end}, now))
        std::ranges::copy(transferSpans(other, span, now), std::back_inserter(both));
    return both;
}

std::vector<WaveSpan> waveSpans(const api::Rollout& rollout, Instant now)
{
    const api::Forecast& forecast = rollout.forecast();
    const Instant end =
        api::hasEnded(rollout) ? fromUnixMillis(rollout.ended_ms()) : std::max(now, fromUnixMillis(forecast.end_ms()));
    const auto at = [](const auto& times, int wave) { return wave < times.size() ? times[wave] : 0; };
    std::vector<WaveSpan> spans;
    for (int wave = 0; wave < rollout.waves_size(); ++wave) {
        std::int64_t start = at(forecast.wave_ms(), wave);
        if (rollout.has_first_activation_ms() && std::cmp_less_equal(wave, rollout.wave()))
            start = spans.empty() ? rollout.first_activation_ms() : at(rollout.wave_opened_ms(), wave);
        if (start == 0 || rollout.waves(wave).total() == 0)
            continue;
        const Instant begin = std::max(fromUnixMillis(start), spans.empty() ? Instant() : spans.back().time.start);
        if (!spans.empty())
            spans.back().time.end = begin;
        spans.push_back({static_cast<std::uint32_t>(wave), {begin, std::max(begin, end)}});
    }
    return spans;
}

} // namespace meshdeck::views
