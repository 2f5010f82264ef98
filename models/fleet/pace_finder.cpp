#include "models/fleet/pace_finder.h"

#include "models/fleet/sender.h"

#include <algorithm>

namespace meshdeck::fleet {
namespace {

constexpr Duration shortestRound = 2s;
constexpr std::size_t roundTripsInRound = 5;
constexpr Duration healthyQueueing = 400ms;
constexpr Duration harmfulQueueing = 600ms;
constexpr int timeoutsThatMatter = 8;
constexpr std::uint32_t reportsInSample = 200;
/// Of the share of reports that arrive. A smaller drop in one sample is often chance.
constexpr double harmfulReportLoss = 0.05;
constexpr Duration idleAfter = 1min;

} // namespace

bool PaceFinder::lacksRoundTrips(Uptime now) const
{
    return now - m_lastAsked >= 4s && m_sentSinceAsked >= 20 * exchangeCost; // So asking adds a twentieth at most.
}

void PaceFinder::noteAsked(Uptime now)
{
    m_lastAsked = now;
    m_sentSinceAsked = 0;
}

void PaceFinder::beginRound(Uptime now)
{
    m_roundStart = now;
    m_sentInRound = 0;
    m_queueingTimes.clear();
}

void PaceFinder::slowDown(Uptime now)
{
    if (now - m_lastSent < idleAfter) { // Otherwise it is not the cause.
        m_pace = std::max(m_pace * 0.8, slowest);
        m_isSettled = true;
    }
    beginRound(now);
}

void PaceFinder::noteSent(double packets, Uptime now)
{
    if (now - m_lastSent >= idleAfter) {
        beginRound(now);
        noteAsked(now);
    }
    m_lastSent = now;
    m_sentInRound += packets;
    m_sentSinceAsked += packets;
}

void PaceFinder::noteRoundTrip(std::int32_t hops, Uptime sentAt, Uptime now)
{
    m_timeoutsInARow = 0;
    const Duration took = now - sentAt;
    const auto own = m_shortestByHops.try_emplace(hops, took).first;
    own->second = std::min(own->second, took);
    if (sentAt < m_roundStart)
        return;
    Duration shortest = took; // Without queues, a device that is farther away would not be quicker.
    for (auto farther = own; farther != m_shortestByHops.end(); ++farther)
        shortest = std::min(shortest, farther->second);
    m_queueingTimes.push_back(took - shortest);
    if (m_queueingTimes.size() < roundTripsInRound || now - m_roundStart < shortestRound)
        return;

    const auto median = m_queueingTimes.begin() + std::ssize(m_queueingTimes) / 2;
    std::ranges::nth_element(m_queueingTimes, median);
    if (*median > harmfulQueueing) {
        slowDown(now);
        return;
    }
    // A pace that has not been used has not been tested.
    const bool wasUsed = m_sentInRound >= 0.7 * m_pace * std::chrono::duration<double>(now - m_roundStart).count();
    if (*median < healthyQueueing && wasUsed)
        m_pace = std::min(m_pace * (m_isSettled ? 1.05 : 1.5), fastest);
    m_isSettled |= m_pace >= fastest;
    beginRound(now);
}

void PaceFinder::noteTimeout(Uptime now)
{
    if (++m_timeoutsInARow < timeoutsThatMatter)
        return;
    m_timeoutsInARow = 0;
    slowDown(now);
}

void PaceFinder::noteReport(std::uint32_t missed, Uptime now)
{
    m_missedReports += missed;
    if (++m_reports < reportsInSample)
        return;
    m_reportSuccess = static_cast<double>(m_reports) / (m_reports + m_missedReports);
    m_reports = 0;
    m_missedReports = 0;
    if (now - m_lastSent >= idleAfter)
        m_idleReportSuccess = (3 * m_idleReportSuccess.value_or(*m_reportSuccess) + *m_reportSuccess) / 4;
    else if (m_idleReportSuccess && *m_reportSuccess < *m_idleReportSuccess - harmfulReportLoss)
        slowDown(now);
}

} // namespace meshdeck::fleet
