#pragma once

#include "models/base/time.h"

#include <map>
#include <vector>

namespace meshdeck::fleet {

/// Finds how many packets a second one PAN takes before its queues grow. docs/radio.md has the method.
class PaceFinder {
public:
    static constexpr double slowest = 2;
    static constexpr double gentle = 4;
    static constexpr double fastest = 200;

    [[nodiscard]] double pace() const { return m_pace; }
    /// Whether it has met the PAN's limit or its own.
    [[nodiscard]] bool isSettled() const { return m_isSettled; }
    /// The share of the recent reports that arrived. Empty until there have been enough.
    [[nodiscard]] std::optional<double> reportSuccess() const { return m_reportSuccess; }
    /// Whether packets have been sent for a while without any answer to judge them by.
    [[nodiscard]] bool lacksRoundTrips(Uptime now) const;

    /// Of packets that were sent at this pace.
    void noteSent(double packets, Uptime now);
    void noteAsked(Uptime now);
    void noteRoundTrip(std::int32_t hops, Uptime sentAt, Uptime now);
    void noteTimeout(Uptime now);
    /// A report has come, and so many before it from the same device have not.
    void noteReport(std::uint32_t missed, Uptime now);

private:
    void slowDown(Uptime now);
    void beginRound(Uptime now);

    double m_pace = gentle;
    bool m_isSettled = false;
    Uptime m_lastSent = Uptime() - 24h;
    Uptime m_lastAsked{};
    double m_sentSinceAsked = 0;
    std::map<std::int32_t, Duration> m_shortestByHops;
    int m_timeoutsInARow = 0;

    // A round is the time between two decisions.
    Uptime m_roundStart{};
    double m_sentInRound = 0;
    std::vector<Duration> m_queueingTimes;

    std::uint32_t m_reports = 0;
    std::uint32_t m_missedReports = 0;
    std::optional<double> m_reportSuccess;
    std::optional<double> m_idleReportSuccess;
};

} // namespace meshdeck::fleet
