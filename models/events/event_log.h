#pragma once

#include "models/api/watch.pb.h"
#include "models/base/eui64.h"
#include "models/base/phrase.h"

#include <functional>
#include <map>

namespace meshdeck::events {

api::Event eventOf(api::Event::Kind kind, const Phrase& wording, std::optional<Eui64> eid = {});

/// Numbers events, keeps the alarms that are open, and collects what is to be stored and announced.
class EventLog {
public:
    static constexpr std::size_t maxOpenAlarms = 20'000;
    /// In each ten seconds. Alarms do not count.
    static constexpr std::uint32_t maxNotes = 5000;

    EventLog(const std::vector<api::Event>& open, std::uint64_t lastId);

    /// Whether there is room for one more note. Those left out are counted in an event of their own.
    bool admits(Now now);
    void note(api::Event event, Now now);
    /// Gives its number; 0 if too many are open.
    std::uint64_t raise(api::Event event, Now now);
    void update(std::uint64_t id, const std::function<void(api::Event&)>& change);
    void clear(std::uint64_t id, Now now);
    [[nodiscard]] const std::map<std::uint64_t, api::Event>& open() const { return m_open; }

    Deadline advance(Now now);
    std::vector<api::Event> takeChanges() { return std::exchange(m_changes, {}); }
    /// Alarms that were raised, became critical or were cleared.
    std::vector<api::Event> takeAlerts() { return std::exchange(m_alerts, {}); }

private:
    std::uint64_t m_lastId;
    std::map<std::uint64_t, api::Event> m_open;
    std::vector<api::Event> m_changes;
    std::vector<api::Event> m_alerts;
    Uptime m_windowEnd{};
    std::uint32_t m_notes = 0;
};

} // namespace meshdeck::events
