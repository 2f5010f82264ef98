#include "models/fleet/airtime_scheduler.h"

#include <cmath>

namespace meshdeck::fleet {
namespace {

using FractionalSeconds = std::chrono::duration<double>;

/// Each node repeats a multicast three times, and about four are in range of each other. Those twelve long frames take
/// the time of 20 packets. They count twice, because they crowd every hop of a report's way, and not only the last.
constexpr double floodCostOnRadio = 40;
/// Packets that urgent senders may cause at once, however small the budget. That is enough to refresh a device.
constexpr double urgentBurst = 16;
/// A sender that comes this late for its turn loses nothing by it.
constexpr FractionalSeconds slack = 20ms;
/// One that is this late has stopped waiting.
constexpr Duration patience = 250ms;
/// So that a changed budget takes effect soon.
constexpr Duration longestWait = 1s;
constexpr FractionalSeconds usageMemory = 1min;
constexpr Duration backlogMemory = 1min;

double usualPaceOf(RadioKind radio)
{
    switch (radio) {
    case RadioKind::Lab: return PaceFinder::fastest;
    case RadioKind::Kbit150: return 24;
    default: return 8;
    }
}

} // namespace

void AirtimeScheduler::Debt::add(double cost, double rate, Uptime now)
{
    m_packets = std::max(m_packets - rate * FractionalSeconds(now - m_since).count(), -rate * slack.count()) + cost;
    m_since = now;
}

Uptime AirtimeScheduler::Debt::paidAt(double rate) const
{
    return m_since + std::chrono::ceil<Duration>(FractionalSeconds(m_packets / rate));
}

std::optional<double> AirtimeScheduler::budgetOf(std::int32_t pan) const
{
    const Pan* found = m_pans.find(pan);
    return found ? found->settings.budget : std::nullopt;
}

double AirtimeScheduler::floodCostIn(std::int32_t pan) const
{
    const Pan* found = m_pans.find(pan);
    return found && found->settings.radio == RadioKind::Lab ? 1 : floodCostOnRadio;
}

Uptime AirtimeScheduler::freeAt(const Lane& lane, std::optional<double> budget, const Sender& sender)
{
    const Uptime byPace = sender.pacing == Pacing::FoundPace ? lane.toPace.paidAt(lane.finder.pace()) : Uptime();
    if (!budget)
        return byPace;
    if (sender.pacing != Pacing::Urgent)
        return std::max(byPace, lane.toBudget.paidAt(*budget));
    const FractionalSeconds advance((urgentBurst - exchangeCost) / *budget);
    return lane.ofUrgent.paidAt(*budget) - std::chrono::ceil<Duration>(advance);
}

Deadline AirtimeScheduler::waitForTurn(std::int32_t pan, const Sender& sender, Uptime now)
{
    const std::optional<double> budget = budgetOf(pan);
    if (!budget && sender.pacing != Pacing::FoundPace)
        return {};
    Lane& lane = m_lanes[pan];
    const auto isWaiting = [now](const Share& share) { return share.returnsAt && now <= *share.returnsAt + patience; };
    std::erase_if(lane.shares, [&](const auto& entry) { // Nobody saves up airtime by being away.
        return entry.second.askedAt != now && !isWaiting(entry.second) && entry.second.spent <= lane.lastServed;
    });
    Share& own = lane.shares.try_emplace(sender, lane.lastServed).first->second;
    own.returnsAt.reset();
    own.askedAt = now;

    Uptime turn = freeAt(lane, budget, sender);
    const auto rankOf = [](const Sender& who, const Share& share) {
        return std::pair(who.pacing != Pacing::Urgent, share.spent);
    };
    for (const auto& [other, share] : lane.shares) {
        if (isWaiting(share) && rankOf(other, share) < rankOf(sender, own) && freeAt(lane, budget, other) <= now)
            turn = std::max({turn, share.returnsAt.value_or(now) + 1ms, now + 1ms});
    }
    if (turn > now)
        own.returnsAt = std::min(turn, now + longestWait);
    return own.returnsAt;
}

void AirtimeScheduler::charge(std::int32_t pan, const Sender& sender, double cost, Uptime now)
{
    Lane& lane = m_lanes[pan];
    if (const std::optional<double> budget = budgetOf(pan)) {
        lane.toBudget.add(cost, *budget, now);
        if (sender.pacing == Pacing::Urgent) // The answers to a multicast cancel must not hold up the next question.
            lane.ofUrgent.add(std::min(cost, exchangeCost), *budget, now);
    }
    if (sender.pacing == Pacing::FoundPace)
        lane.toPace.add(cost, lane.finder.pace(), now);
    if (const auto share = lane.shares.find(sender); share != lane.shares.end()) {
        if (sender.pacing != Pacing::Urgent)
            lane.lastServed = std::max(lane.lastServed, share->second.spent);
        share->second.spent += cost;
    }
    const double kept = std::exp((lane.usageAt - now) / usageMemory);
    for (double& usage : lane.usage)
        usage *= kept;
    lane.usage[static_cast<std::size_t>(sender.purpose)] += cost / usageMemory.count();
    lane.usageAt = now;
}

void AirtimeScheduler::notePacedUse(std::int32_t pan, const Sender& sender, double cost, Uptime now)
{
    if (sender.pacing != Pacing::FoundPace)
        return;
    Lane& lane = m_lanes[pan];
    lane.finder.noteSent(cost, now);
    if (lane.answers > 0 && lane.finder.lacksRoundTrips(now)) {
        lane.finder.noteAsked(now);
        m_toPing.push_back(lane.quickToAnswer[lane.pings++ % std::min(lane.answers, lane.quickToAnswer.size())]);
    }
}

void AirtimeScheduler::spend(std::int32_t pan, const Sender& sender, double cost, Uptime now)
{
    charge(pan, sender, cost, now);
    notePacedUse(pan, sender, cost, now);
}

void AirtimeScheduler::spendOnFlood(std::int32_t pan, const Sender& sender, double answers, Uptime now)
{
    charge(pan, sender, floodCostIn(pan) + multicastAnswerCost * answers, now);
    notePacedUse(pan, sender, floodCostIn(pan), now); // The answers are spread out, and do not test the pace.
}

double AirtimeScheduler::limitOf(std::int32_t pan, const Sender& sender) const
{
    const double budget = budgetOf(pan).value_or(std::numeric_limits<double>::infinity());
    if (sender.pacing != Pacing::FoundPace)
        return budget;
    const auto lane = m_lanes.find(pan);
    return std::min(budget, lane == m_lanes.end() ? PaceFinder::gentle : lane->second.finder.pace());
}

void AirtimeScheduler::noteBacklog(std::int32_t pan, const Sender& sender, double packets, Uptime now)
{
    std::map<Sender, Backlog>& backlogs = m_lanes[pan].backlogs;
    backlogs[sender] = {packets, now};
    std::erase_if(backlogs, [now](const auto& entry) { return now - entry.second.toldAt > backlogMemory; });
}

PanCapacity AirtimeScheduler::capacityOf(std::int32_t pan, Uptime now, std::optional<Sender> forSender) const
{
    const Pan* found = m_pans.find(pan);
    PanCapacity capacity{found ? found->title() : QString(), budgetOf(pan),
                         usualPaceOf(found ? found->settings.radio : RadioKind::Unknown), floodCostIn(pan)};
    if (const auto lane = m_lanes.find(pan); lane != m_lanes.end()) {
        const PaceFinder& finder = lane->second.finder;
        capacity.pace = finder.isSettled() ? finder.pace() : std::max(capacity.pace, finder.pace());
        if (const std::optional<double> success = finder.reportSuccess())
            capacity.loss = 1 - *success;
        for (const auto& [sender, backlog] : lane->second.backlogs) {
            if (sender != forSender && now - backlog.toldAt <= backlogMemory)
                capacity.backlogs.push_back(backlog.packets);
        }
    }
    return capacity;
}

std::map<std::int32_t, PanCapacity> AirtimeScheduler::capacities(Uptime now) const
{
    std::map<std::int32_t, PanCapacity> all{{unknownPan, capacityOf(unknownPan, now)}};
    for (const auto& [number, pan] : m_pans.all())
        all.emplace(number, capacityOf(number, now));
    return all;
}

AirtimeScheduler::Usage AirtimeScheduler::usageOf(std::int32_t pan, Uptime now) const
{
    const auto found = m_lanes.find(pan);
    if (found == m_lanes.end())
        return {};
    const Lane& lane = found->second;
    Usage usage{lane.usage, lane.finder.isSettled() ? std::optional(lane.finder.pace()) : std::nullopt,
                lane.finder.reportSuccess()};
    for (double& packets : usage.packetsASecond)
        packets *= std::exp((lane.usageAt - now) / usageMemory);
    return usage;
}

void AirtimeScheduler::noteRoundTrip(const Device& device, Uptime sentAt, Uptime now)
{
    if (device.isSleepy)
        return;
    constexpr Duration quick = 3s; // Only a border router tells which leaves sleep. Those take longer.
    Lane& lane = m_lanes[device.panNumber()];
    lane.finder.noteRoundTrip(device.link.hops.valueOr(0), sentAt, now);
    if (now - sentAt < quick)
        lane.quickToAnswer[lane.answers++ % lane.quickToAnswer.size()] = device.eid;
}

void AirtimeScheduler::noteTimeout(const Device& device, Uptime now)
{
    if (device.state == State::Up && !device.isSleepy)
        m_lanes[device.panNumber()].finder.noteTimeout(now);
}

/// Two reports in a row are half an interval to one and a half apart (CSMP §4.4).
void AirtimeScheduler::noteReport(const Device& device, int missed, Uptime now)
{
    m_lanes[device.panNumber()].finder.noteReport(static_cast<std::uint32_t>(missed), now);
}

} // namespace meshdeck::fleet
