#include "models/monitoring/service_monitor.h"

namespace meshdeck::monitoring {
namespace {

/// Before its name, in the subject of the alarm about another service.
constexpr std::string_view otherService = "service ";

/// An alarm about something that has happened has no end of its own.
std::optional<Duration> lifetimeOf(const std::string& subject)
{
    if (subject == "crash" || subject == "failover" || subject == "reload" || subject == "left_out" ||
        subject == "database_failover")
        return 1h;
    if (subject == "lost_commits")
        return 24h;
    return std::nullopt;
}

} // namespace

void ServiceMonitor::raise(const std::string& subject, api::Event::Severity severity, const Phrase& text, Now now)
{
    api::Event alarm = events::eventOf(api::Event::SERVICE, text);
    alarm.set_subject(subject);
    alarm.set_severity(severity);
    m_log.raiseUnlessOpen(std::move(alarm), now);
}

void ServiceMonitor::raiseAnew(const std::string& subject, api::Event::Severity severity, const Phrase& text, Now now)
{
    clear(subject, now);
    raise(subject, severity, text, now);
}

void ServiceMonitor::clear(const std::string& subject, Now now)
{
    m_log.clearIfOpen(api::Event::SERVICE, subject, {}, now);
}

void ServiceMonitor::noteStart(const LastRun& last, const QString& service, const std::optional<Error>& interruption,
                               Now now)
{
    const bool isAnother = !service.isEmpty() && !last.service.isEmpty() && service != last.service;
    if (isAnother) {
        raiseAnew("failover", api::Event::WARNING,
                  Text::phrase("The service %1 has taken the lead from %2, which last led at %3.")
                      .arg(service, last.service, last.aliveAt),
                  now);
    } else if (interruption) {
        raise("reload", api::Event::CRITICAL,
              Text::phrase(
                  "The service has had to load the fleet again, and has dropped what it had not acknowledged. %1")
                  .arg(interruption->message),
              now);
    } else if (last.isRunning) {
        raiseAnew(
            "crash", api::Event::WARNING,
            Text::phrase("The service has started after a crash or a power cut. It last ran at %1.").arg(last.aliveAt),
            now);
    } else if (last.aliveAt != Instant()) {
        api::Event started =
            events::eventOf(api::Event::SERVICE,
                            Text::phrase("The service has started. It had been stopped since %1.").arg(last.aliveAt));
        started.set_subject("start");
        m_log.alert(started, now);
    }
}

void ServiceMonitor::noteDatabaseFailover(bool hasLostCommits, Now now)
{
    if (hasLostCommits)
        raiseAnew("lost_commits", api::Event::CRITICAL,
                  Text::phrase(
                      "The database has lost changes that it had acknowledged, as after a failover. Running rollouts "
                      "have been paused. Check the last changes, above all to tokens and credentials."),
                  now);
    else
        raiseAnew("database_failover", api::Event::WARNING,
                  Text::phrase("The database has failed over to another server. No change is known to be lost."), now);
}

void ServiceMonitor::noteStop(const QString& service, bool hasLostLease, Now now)
{
    Phrase text = Text::phrase("The service has stopped. Devices are not watched until it starts again.");
    if (hasLostLease)
        text =
            Text::phrase("The service %1 has lost the lead. Devices are not watched until one takes it.").arg(service);
    else if (!service.isEmpty())
        text =
            Text::phrase("The service %1 has stopped. Devices are not watched until one takes the lead.").arg(service);
    api::Event stopped = events::eventOf(api::Event::SERVICE, text);
    stopped.set_subject("stop");
    m_log.alert(stopped, now);
}

void ServiceMonitor::checkOverload(const Health& health, Now now)
{
    constexpr Duration longestPause = 10s;
    // With a database that is away, its own alarm names the cause.
    if (health.dropped > m_dropped && !health.store) {
        if (!m_lastDrop || now.running - *m_lastDrop > longestPause)
            m_dropsBegan = now.running;
        m_lastDrop = now.running;
        if (now.running - m_dropsBegan >= lastingOverload)
            raise("overload", api::Event::CRITICAL,
                  Text::phrase("The service is overloaded, and keeps dropping datagrams. Outages are noticed later."),
                  now);
    }
    m_dropped = health.dropped;
    if (!m_lastDrop || now.running - *m_lastDrop >= 1min)
        clear("overload", now);

    if (m_dropped == m_droppedAndNoted || now.running < m_nextNote || health.store)
        return;
    m_log.note(events::eventOf(api::Event::SERVICE,
                               Text::phrase("The service could not keep up, and has dropped %1 datagrams.")
                                   .arg(Phrase::Count{m_dropped - m_droppedAndNoted})),
               now);
    m_droppedAndNoted = m_dropped;
    m_nextNote = now.running + 1min;
}

void ServiceMonitor::checkOthers(const QStringList& absent, Now now)
{
    for (const QString& name : absent)
        raise(std::string(otherService) + name.toStdString(), api::Event::WARNING,
              Text::phrase("The service %1 is not running. Start it, or take it off the list with `services forget`.")
                  .arg(name),
              now);
    const auto isBack = [&](const api::Event& alarm) {
        return alarm.subject().starts_with(otherService) &&
               !absent.contains(QString::fromStdString(alarm.subject().substr(otherService.size())));
    };
    m_log.clearEach(api::Event::SERVICE, isBack, now);
}

/// Each alarm clears later than it is raised, since the size falls and rises with each day that is sealed.
void ServiceMonitor::checkDisk(const DiskUse& use, Now now)
{
    constexpr std::int64_t littleRoom = 250'000'000;
    const std::int64_t free = use.free.value_or(INT64_MAX);
    if (free < littleRoom)
        raise("disk_full", api::Event::CRITICAL,
              Text::phrase("The database has room for only %1 MB more. Free some space, or keep less history.")
                  .arg(Phrase::Count{static_cast<std::uint64_t>(free / 1'000'000)}),
              now);
    else if (free >= 2 * littleRoom)
        clear("disk_full", now);

    const Duration left = use.fullIn().value_or(Duration::max());
    if (left < 7 * 24h)
        raise("disk_trend", api::Event::WARNING,
              Text::phrase("At its present growth, the database has no more room at about %1. Free some space, or keep "
                           "less history.")
                  .arg(now.wall + left),
              now);
    else if (left >= 14 * 24h)
        clear("disk_trend", now);
}

void ServiceMonitor::check(const Health& health, Now now)
{
    if (health.store)
        raise("store", api::Event::CRITICAL, Text::phrase("Nothing can be stored. %1").arg(health.store->message), now);
    else
        clear("store", now);
    if (health.listening)
        raise("listen", api::Event::CRITICAL, Text::phrase("No device can be heard. %1").arg(health.listening->message),
              now);
    else
        clear("listen", now);
    if (health.leftOut > m_leftOut)
        raise("left_out", api::Event::WARNING,
              Text::phrase("Some history or events have not been stored. %1").arg(health.whyLeftOut), now);
    m_leftOut = health.leftOut;
    checkOverload(health, now);
    if (health.absent)
        checkOthers(*health.absent, now);

    const auto hasExpired = [now](const api::Event& alarm) {
        const std::optional<Duration> lifetime = lifetimeOf(alarm.subject());
        return lifetime && now.wall - fromUnixMillis(alarm.time_ms()) >= *lifetime;
    };
    m_log.clearEach(api::Event::SERVICE, hasExpired, now);
}

} // namespace meshdeck::monitoring
