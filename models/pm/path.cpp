#include "models/pm/path.h"

namespace meshdeck::pm {
namespace {

/// Below this many requests one lost would look like much.
constexpr std::uint64_t fewRequests = 16;

double troubleOf(const api::Segment& segment, const Config& limits)
{
    const Config usual;
    const auto firstLevel = [](const std::vector<double>& levels, const std::vector<double>& otherwise, double alarm) {
        const double first = (levels.empty() ? otherwise : levels).front();
        return alarm > 0 ? std::min(first, alarm) : first;
    };
    return std::max(lossOf(segment) / firstLevel(limits.lossLevels, usual.lossLevels, limits.lossAlarm),
                    delayOf(segment) / firstLevel(limits.delayLevels, usual.delayLevels, limits.delayAlarm));
}

api::Segment::Health healthOf(const api::Segment& segment, const Config& limits)
{
    if ((limits.lossAlarm > 0 && lossOf(segment) >= limits.lossAlarm) ||
        (limits.delayAlarm > 0 && delayOf(segment) >= limits.delayAlarm))
        return api::Segment::BAD;
    if (troubleOf(segment, limits) >= 1)
        return api::Segment::DEGRADED;
    const bool isKnown = segment.up().expected() + segment.down().expected() > 0 || delayOf(segment) > 0;
    return isKnown ? api::Segment::GOOD : api::Segment::UNKNOWN;
}

double shareThrough(const api::Loss& loss)
{
    return 1 - LossCount::of(loss).percent() / 100;
}

api::Loss lossWith(std::uint64_t expected, double through)
{
    return LossCount{static_cast<std::int64_t>(expected), std::llround(static_cast<double>(expected) * (1 - through))}
        .toLoss();
}

} // namespace

double lossOf(const api::Segment& segment)
{
    const double eachWay = std::max(LossCount::of(segment.up()).percent(), LossCount::of(segment.down()).percent());
    const double roundTrip =
        segment.round_trip().expected() >= fewRequests ? LossCount::of(segment.round_trip()).percent() : 0;
    // Blocks only finish while packets get through. One of the two directions has at least half of a round trip's loss.
    const bool knowsBoth = segment.up().expected() > 0 && segment.down().expected() > 0;
    return std::max(eachWay, knowsBoth ? roundTrip / 2 : roundTrip);
}

double delayOf(const api::Segment& segment)
{
    return segment.rtt_ms().includes_idle() ? 0 : segment.rtt_ms().median();
}

api::Loss remainder(const api::Loss& whole, const api::Loss& part)
{
    if (part.expected() == part.lost())
        return {};
    return lossWith(
        static_cast<std::uint64_t>(std::llround(static_cast<double>(whole.expected()) * shareThrough(part))),
        shareThrough(whole) / shareThrough(part));
}

api::Delay remainder(const api::Delay& whole, const api::Delay& part)
{
    api::Delay rest;
    if (whole.has_median() && part.has_median() && !whole.includes_idle() && !part.includes_idle()) {
        rest.set_median(std::round(1000 * std::max(whole.median() - part.median(), 0.0)) / 1000);
        rest.set_samples(std::min(whole.samples(), part.samples()));
    }
    return rest;
}

api::Loss combined(const api::Loss& first, const api::Loss& second)
{
    return lossWith(std::max(first.expected(), second.expected()), shareThrough(first) * shareThrough(second));
}

api::Segment between(const std::string& from, api::Segment::Node fromKind, const std::string& to,
                     api::Segment::Node toKind, api::Segment figures)
{
    figures.set_from(from);
    figures.set_from_kind(fromKind);
    figures.set_to(to);
    figures.set_to_kind(toKind);
    figures.mutable_up(); // So that JSON has the same keys in each.
    figures.mutable_down();
    figures.mutable_round_trip();
    figures.mutable_rtt_ms();
    return figures;
}

void continueAtProxy(api::Flow& flow, const api::Flow& beyond)
{
    api::Segment& last = *flow.mutable_segments()->rbegin();
    last.mutable_round_trip()->Clear();
    *last.mutable_rtt_ms() = remainder(last.rtt_ms(), beyond.recent().rtt_ms());
    const int first = flow.segments_size();
    const std::string proxy = last.to();
    flow.mutable_segments()->MergeFrom(beyond.segments());
    flow.mutable_segments(first)->set_from(proxy);
    flow.mutable_segments(first)->set_from_kind(api::Segment::PROXY);
    api::Segment& recent = *flow.mutable_recent();
    *recent.mutable_up() = combined(recent.up(), beyond.recent().up());
    *recent.mutable_down() = combined(recent.down(), beyond.recent().down());
}

Config limitsFor(const api::Flow& flow, Config config)
{
    if (flow.probe().has_loss_alarm())
        config.lossAlarm = flow.probe().loss_alarm();
    if (flow.probe().has_delay_alarm())
        config.delayAlarm = flow.probe().delay_alarm();
    return config;
}

void judge(api::Flow& flow, const Config& limits)
{
    const api::Segment::Health whole = healthOf(flow.recent(), limits);
    api::Segment* worst = nullptr;
    for (api::Segment& segment : *flow.mutable_segments()) {
        segment.set_health(healthOf(segment, limits));
        segment.set_at_fault(false);
        const bool isSuspect =
            segment.health() >= api::Segment::DEGRADED || (whole >= api::Segment::DEGRADED && lossOf(segment) >= 1);
        if (isSuspect && (!worst || troubleOf(segment, limits) > troubleOf(*worst, limits)))
            worst = &segment;
    }
    if (worst)
        worst->set_at_fault(true);
    const bool isBroken = flow.live() && !flow.problem().empty();
    flow.mutable_recent()->set_health(isBroken ? api::Segment::BAD : whole);
    flow.set_trouble(std::round(100 * (troubleOf(flow.recent(), limits) + (isBroken ? 100 : 0))) / 100);
}

void sortByTrouble(std::span<api::Flow> flows)
{
    // Healthy flows keep their order, so that the list stands still.
    std::ranges::stable_sort(flows, std::greater(), [](const api::Flow& flow) {
        return std::tuple(flow.live(), flow.recent().health() >= api::Segment::DEGRADED ? flow.trouble() : 0);
    });
}

} // namespace meshdeck::pm
