#pragma once

#include "models/events/event_log.h"
#include "models/pm/history.h"

#include <set>

namespace meshdeck::pm {

/// All flows that the service measures or has measured: their paths, history and alarms.
class FlowTable {
public:
    static constexpr std::size_t maxFlows = 2000;

    struct Point {
        std::uint64_t flow = 0;
        std::size_t tier = 0;
        api::PathPoint values; ///< It replaces one with the same time.
    };
    struct Changes {
        std::vector<std::uint64_t> removed; ///< Applied last.
        std::vector<api::Flow> flows;
        std::vector<Point> points;
    };

    FlowTable(const Config& config, events::EventLog& log, const std::vector<api::Flow>& stored);
    ~FlowTable();
    Q_DISABLE_COPY_MOVE(FlowTable)

    /// When the table is full, the flow that has been silent longest makes room; a running probe never does.
    std::uint64_t add(api::Flow flow, Now now);
    /// Measures a flow at this point from now on. Its totals go on.
    void attach(std::uint64_t id, std::shared_ptr<MeasurementPoint> point);
    /// The same for the flow of this role between these ends, which is added if it is new.
    void track(const api::Flow& identity, std::shared_ptr<MeasurementPoint> point, Now now);
    void remove(std::uint64_t id, Now now);

    /// Without what its measurement point has counted. Null if there is none.
    [[nodiscard]] api::Flow* record(std::uint64_t id);
    /// Has it stored with the next changes.
    void save(std::uint64_t id) { m_unsaved.insert(id); }

    [[nodiscard]] std::vector<std::uint64_t> ids() const;
    [[nodiscard]] std::vector<api::Flow> list(Now now) const;
    [[nodiscard]] Result<api::GetFlow::Reply> detail(std::uint64_t id, Now now) const;

    Deadline advance(Now now);
    Changes takeChanges(Now now);

private:
    using Identity = std::tuple<api::Flow::Role, std::string, std::string, bool>;
    struct Entry {
        api::Flow record;
        std::shared_ptr<MeasurementPoint> point;
        Totals charted;
        Instant chartedTo;
        std::array<StepTotals, tiers.size() - 1> stretches; ///< Of the coarser tiers.
    };

    static Identity identityOf(const api::Flow& flow);
    [[nodiscard]] const Entry* find(const Identity& identity) const;
    [[nodiscard]] static api::Flow figuresOf(const Entry& entry, Now now);
    /// With the path through the service's own proxy, whose flows are added to `parts`.
    [[nodiscard]] api::Flow viewOf(const Entry& entry, Now now, std::set<std::uint64_t>* parts = nullptr) const;
    void chart(Entry& entry, const api::Flow& view, Now now);
    void watch(Entry& entry, const api::Flow& view, bool mayAlarm, Now now);

    const Config& m_config;
    events::EventLog& m_log;
    std::map<std::uint64_t, Entry> m_entries;
    std::map<Identity, std::uint64_t> m_tracked;
    std::uint64_t m_lastId = 0;
    Uptime m_nextTick{};
    std::uint64_t m_ticks = 0;
    std::set<std::uint64_t> m_unsaved;
    std::set<std::uint64_t> m_moved; ///< Their figures have changed, which is stored in every fifth tick.
    Changes m_changes;
};

} // namespace meshdeck::pm
