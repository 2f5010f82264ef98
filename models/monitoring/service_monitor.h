#pragma once

#include "models/events/event_log.h"
#include "models/monitoring/disk_use.h"

namespace meshdeck::monitoring {

/// What a service stores about itself, for the next one that starts.
struct LastRun {
    QString service;        ///< Its name on PostgreSQL.
    bool isRunning = false; ///< At a start this means that it has not stopped in order.
    Instant aliveAt;        ///< The epoch if no service has run yet.
    Uptime deafUntil{};     ///< See `fleet::Liveness`.
};

/// Raises the events and alarms that are about the service itself.
class ServiceMonitor {
public:
    /// Drops that go on for so long are an alarm. It clears after a minute without any.
    static constexpr Duration lastingOverload = 15s;

    struct Health {
        std::optional<Error> store;     ///< Why nothing can be stored.
        std::optional<Error> listening; ///< Why devices cannot be heard.
        std::uint64_t dropped = 0;      ///< Datagrams since the start.
        std::uint64_t leftOut = 0;      ///< Writes of logs and history that the database has refused, and why.
        QString whyLeftOut;
        /// The other services that should run and do not. Empty while that is not known.
        std::optional<QStringList> absent;
    };

    explicit ServiceMonitor(events::EventLog& log) : m_log(log) {}

    /// `interruption` is why this same process has stopped leading before, if it has.
    void noteStart(const LastRun& last, const QString& service, const std::optional<Error>& interruption, Now now);
    void noteDatabaseFailover(bool hasLostCommits, Now now);
    void noteStop(const QString& service, bool hasLostLease, Now now);
    void checkDisk(const DiskUse& use, Now now);
    /// Call it about once a second.
    void check(const Health& health, Now now);

private:
    void raise(const std::string& subject, api::Event::Severity severity, const Phrase& text, Now now);
    /// For an alarm about something that has happened, and may happen again.
    void raiseAnew(const std::string& subject, api::Event::Severity severity, const Phrase& text, Now now);
    void clear(const std::string& subject, Now now);
    void checkOverload(const Health& health, Now now);
    void checkOthers(const QStringList& absent, Now now);

    events::EventLog& m_log;
    std::uint64_t m_dropped = 0;
    std::uint64_t m_droppedAndNoted = 0;
    std::uint64_t m_leftOut = 0;
    Uptime m_dropsBegan{};
    Deadline m_lastDrop;
    Uptime m_nextNote{};
};

} // namespace meshdeck::monitoring
