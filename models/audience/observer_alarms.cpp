#include "models/audience/observer_alarms.h"

#include "models/base/text.h"

#include <cmath>
#include <set>

namespace meshdeck::audience {

bool ObserverAlarms::review(const api::Observation& record, Watch& watch, Now now)
{
    constexpr Duration patience = 1min; // Observers register again within seconds when their group changes.
    const double observers = std::round(record.group_observers()) + record.unicast_observers();
    const api::Event* open = m_log.findOpen(api::Event::OBSERVERS, std::to_string(record.id()));
    if (open && watch.peaks.empty()) // The service has restarted.
        watch.peaks.emplace_back(now.running, observers + open->devices());
    while (!watch.peaks.empty() && watch.peaks.back().second <= observers)
        watch.peaks.pop_back();
    watch.peaks.emplace_back(now.running, observers);
    while (watch.peaks.front().first < now.running - 24h)
        watch.peaks.pop_front();

    const double most = watch.peaks.front().second;
    if (open)
        return observers < 0.8 * most;
    if (observers > most / 2 || most - observers < 5)
        watch.lowSince.reset();
    else if (!watch.lowSince)
        watch.lowSince = now.running;
    if (!watch.lowSince || now.running < *watch.lowSince + patience)
        return false;
    api::Event alarm = events::eventOf(api::Event::OBSERVERS,
                                       Text::phrase("The observers of %1 have fallen from about %2 to about %3.")
                                           .arg(toText(record.name()), Phrase::Count{static_cast<std::uint64_t>(most)},
                                                Phrase::Count{static_cast<std::uint64_t>(observers)}));
    alarm.set_subject(std::to_string(record.id()));
    alarm.set_devices(static_cast<std::uint32_t>(most - observers));
    m_log.raiseUnlessOpen(alarm, now);
    return true;
}

Deadline ObserverAlarms::advance(Now now)
{
    if (now.running < m_nextReview)
        return m_nextReview;
    m_nextReview = now.running + 10s;
    std::map<std::uint64_t, Watch> watched;
    std::set<std::string> fallen;
    for (const auto& [id, record] : m_observations.all()) {
        if (record.role() != api::Observation::SERVER || record.stopped())
            continue;
        watched[id] = std::move(m_watches[id]);
        if (review(record, watched[id], now))
            fallen.insert(std::to_string(id));
    }
    m_watches = std::move(watched);
    m_log.clearEach(
        api::Event::OBSERVERS, [&](const api::Event& alarm) { return !fallen.contains(alarm.subject()); }, now);
    return m_nextReview;
}

} // namespace meshdeck::audience
