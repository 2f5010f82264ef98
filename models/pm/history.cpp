#include "models/pm/history.h"

namespace meshdeck::pm {
namespace {

void addTo(api::Loss& loss, const LossCount& more)
{
    loss = (LossCount::of(loss) + more).toLoss();
}

} // namespace

void StepTotals::add(const api::PathPoint& part)
{
    if (point.time_ms() == 0)
        point.set_time_ms(part.time_ms());
    addTo(*point.mutable_up(), LossCount::of(part.up()));
    addTo(*point.mutable_down(), LossCount::of(part.down()));
    addTo(*point.mutable_round_trip(), LossCount::of(part.round_trip()));
    point.set_loss_level(std::max(point.loss_level(), part.loss_level()));
    point.set_delay_level(std::max(point.delay_level(), part.delay_level()));
    point.set_alarm(point.alarm() || part.alarm());
    point.mutable_rtt_ms()->set_includes_idle(part.rtt_ms().includes_idle());
}

api::PathPoint StepTotals::result() const
{
    api::PathPoint whole = point;
    *whole.mutable_rtt_ms() = delays.toDelay(point.rtt_ms().includes_idle());
    return whole;
}

api::PathPoint pointOf(const Totals& now, const Totals& before, const api::Flow& flow, Instant time)
{
    api::PathPoint point;
    point.set_time_ms(unixMillis(time));
    *point.mutable_up() = (now.up - before.up).toLoss();
    *point.mutable_down() = (now.down - before.down).toLoss();
    *point.mutable_round_trip() = (now.roundTrip - before.roundTrip).toLoss();
    point.set_loss_level(flow.loss_level());
    point.set_delay_level(flow.delay_level());
    point.set_alarm(flow.alarm() != 0);
    return point;
}

void addTotals(api::Flow& flow, const Totals& totals)
{
    addTo(*flow.mutable_up(), totals.up);
    addTo(*flow.mutable_down(), totals.down);
    addTo(*flow.mutable_onward(), totals.onward);
    addTo(*flow.mutable_round_trip(), totals.roundTrip);
    flow.set_duplicates(flow.duplicates() + static_cast<std::uint64_t>(totals.duplicates));
    flow.set_discarded_blocks(flow.discarded_blocks() + static_cast<std::uint64_t>(totals.discardedBlocks));
}

} // namespace meshdeck::pm
