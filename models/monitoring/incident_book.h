#pragma once

#include "models/api/incidents.pb.h"
#include "models/base/recency_map.h"
#include "models/events/event_log.h"

#include <deque>
#include <set>

namespace meshdeck::monitoring {

struct IncidentMember {
    std::uint64_t incident = 0;
    Eui64 eid;
    Instant since;
    api::GetIncident::Member::Role role{};
};

struct IncidentChanges {
    std::vector<api::Incident> records;
    std::vector<IncidentMember> members; ///< That have joined.
};

[[nodiscard]] api::Incident::Severity severityOf(std::uint32_t devices);
/// The record of an outage that has nothing but its alarm, as those of earlier versions do.
[[nodiscard]] api::Incident incidentOf(const api::Event& alarm);

/// Keeps the record of each incident in step with its alarm. It makes one incident of a device that flaps, and gives
/// many at once a storm as their parent.
class IncidentBook {
public:
    /// A device that fails again within this time reopens its incident.
    static constexpr Duration flapTime = 6h;
    /// A storm is so many incidents, or one for every thousand devices, that have opened within that time.
    static constexpr std::size_t leastStorm = 20;
    static constexpr Duration stormTime = 30min;

    /// `stored` has those that are open, and those that can still be reopened.
    IncidentBook(events::EventLog& log, const std::vector<api::Incident>& stored);

    /// Null if it is not open.
    [[nodiscard]] const api::Incident* find(std::uint64_t id) const;
    /// For an open alarm that has no record.
    void adopt(const api::Event& alarm);

    /// Gives its number; 0 if too many are open.
    std::uint64_t open(api::Incident::Cause cause, const api::Event& alarm, Instant start, Now now);
    void join(const IncidentMember& member) { m_members.push_back(member); }
    void reword(std::uint64_t id, api::Incident::Cause cause, const api::Event& newer);
    void close(std::uint64_t id, Now now);
    /// Call it after incidents have been opened or closed.
    void reviewStorms(std::size_t fleetSize, Now now);

    [[nodiscard]] IncidentChanges takeChanges();

private:
    struct Storm {
        std::set<std::uint64_t> open;
        std::array<std::uint32_t, api::Incident::Cause_ARRAYSIZE> byCause{};
        Instant lastJoin;
    };

    api::Incident& edit(std::uint64_t id);
    void joinStorm(std::uint64_t storm, std::uint64_t id, Now now);

    events::EventLog& m_log;
    std::map<std::uint64_t, api::Incident> m_open;
    RecencyMap<std::string, api::Incident> m_ended{50'000};       ///< By the EID of their cause.
    std::deque<std::pair<Instant, std::uint64_t>> m_withoutStorm; ///< Lately opened, oldest first.
    std::map<std::uint64_t, Storm> m_storms;
    std::map<std::uint64_t, api::Incident> m_closed; ///< These three are yet to be stored.
    std::set<std::uint64_t> m_edited;
    std::vector<IncidentMember> m_members;
};

} // namespace meshdeck::monitoring
