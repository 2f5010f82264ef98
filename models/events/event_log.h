#pragma once

#include "models/api/watch.pb.h"
#include "models/base/eui64.h"
#include "models/base/phrase.h"

#include <functional>
#include <map>

namespace meshdeck::events {

api::Event eventOf(api::Event::Kind kind, const Phrase& wording, std::optional<Eui64> eid = {});
/// The device by which silences and filters judge it, if it has one.
std::optional<Eui64> deviceOf(const api::Event& event);
/// Gives an event the words and the size of a newer one.
void reword(api::Event& event, const api::Event& newer);

/// Numbers events, keeps the alarms that are open, and collects what is to be stored and announced.
class EventLog {
public:
    /// Open alarms that name a device. Each kind has its own room, so that none keeps another out. Alarms that name no
    /// device, such as a silent PAN, are few and always have room.
    static constexpr std::size_t maxOutages = 20'000;
    static constexpr std::size_t maxOfOtherKind = 5000;
    /// In each ten seconds. Alarms do not count.
    static constexpr std::uint32_t maxNotes = 5000;

    EventLog(const std::vector<api::Event>& open, std::uint64_t lastId);

    /// Whether there is room for one more note. Those left out are counted in an event of their own.
    bool admits(Now now);
    void note(api::Event event, Now now);
    /// As `note`, for one that the webhook is told of too.
    void alert(api::Event event, Now now);
    /// Gives its number; 0 if too many are open, which is an alarm of its own.
    /// With `earlier` it takes the number and the place of an alarm that has cleared.
    std::uint64_t raise(api::Event event, Now now, std::uint64_t earlier = 0);
    void update(std::uint64_t id, const std::function<void(api::Event&)>& change);
    void clear(std::uint64_t id, Now now);

    // An alarm with a subject is known by its kind, its subject and its device.
    /// Null if it is not open.
    [[nodiscard]] const api::Event* findOpen(api::Event::Kind kind, const std::string& subject,
                                             const std::string& eid = {}) const;
    void raiseUnlessOpen(api::Event event, Now now);
    void clearIfOpen(api::Event::Kind kind, const std::string& subject, const std::string& eid, Now now);
    void clearEach(api::Event::Kind kind, const std::function<bool(const api::Event&)>& isOver, Now now);

    [[nodiscard]] const std::map<std::uint64_t, api::Event>& open() const { return m_open; }

    /// Entries of the event stream that are not new events are numbered from the same counter.
    std::uint64_t takeNumber() { return ++m_lastId; }
    [[nodiscard]] std::uint64_t lastNumber() const { return m_lastId; }

    /// Asked about each event. May be null.
    std::function<bool(const api::Event&, Now)> isSilenced;
    /// Asks again about the open alarms, and announces those that have only been silenced so far.
    void reviewSilenced(Now now);

    Deadline advance(Now now);
    std::vector<api::Event> takeChanges() { return std::exchange(m_changes, {}); }
    /// Alarms that were raised, became critical or were cleared, unless they are silenced.
    std::vector<api::Event> takeAlerts() { return std::exchange(m_alerts, {}); }

private:
    using Key = std::tuple<api::Event::Kind, std::string, std::string>;

    void record(api::Event event, std::uint64_t id, Now now);
    void announce(const api::Event& event);
    void keepOpen(const api::Event& alarm);

    std::uint64_t m_lastId;
    std::map<std::uint64_t, api::Event> m_open;
    std::map<Key, std::uint64_t> m_bySubject;
    std::map<api::Event::Kind, std::size_t> m_namingDevices;
    std::vector<api::Event> m_changes;
    std::vector<api::Event> m_alerts;
    Uptime m_windowEnd{};
    std::uint32_t m_notes = 0;
};

} // namespace meshdeck::events
