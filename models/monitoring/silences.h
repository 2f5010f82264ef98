#pragma once

#include "models/api/incidents.pb.h"
#include "models/base/calendar.h"
#include "models/events/event_log.h"
#include "models/fleet/fleet.h"
#include "models/query/filter.h"

namespace meshdeck::monitoring {

/// A silence, ready to be applied.
struct SilencePlan {
    query::Filter filter;
    Span period;
    WeeklyWindow window;

    [[nodiscard]] static Result<SilencePlan> of(const api::Silence& silence, const fleet::FilterNames& names,
                                                Instant now);
    [[nodiscard]] bool holdsAt(Instant time) const;
    /// The times within this one at which it holds, in order.
    [[nodiscard]] std::vector<Span> spansIn(const Span& within) const;
};

/// Marks the events and alarms of planned work as silenced, and those that a rollout's own restarts cause. An alarm
/// that is still open when its silence ends is announced then.
class Silences {
public:
    static constexpr std::size_t maxSilences = 200; ///< That have not ended.

    Silences(const fleet::Fleet& fleet, const fleet::FilterNames& names, events::EventLog& log,
             const std::vector<api::Silence>& stored, Now now);
    Q_DISABLE_COPY_MOVE(Silences)

    /// These two give the record that is to be stored.
    Result<api::Silence> add(api::Silence silence, Now now);
    Result<api::Silence> end(std::uint32_t id, Now now);
    void followRenamedGroups(const fleet::ConfigGroups& before);
    /// A rollout restarts the device, and it may be missing until then.
    void expectRestart(Eui64 eid, Uptime until);

    Deadline advance(Now now);

private:
    [[nodiscard]] bool covers(const api::Event& event, Now now) const;
    void review(Now now);

    const fleet::Fleet& m_fleet;
    fleet::FilterNames m_names;
    events::EventLog& m_log;
    std::uint32_t m_lastId = 0;
    std::map<std::uint32_t, api::Silence> m_records;
    std::vector<SilencePlan> m_plans;
    absl::flat_hash_map<Eui64, Uptime> m_restarts;
    Deadline m_nextReview;
};

} // namespace meshdeck::monitoring
