#pragma once

#include "models/events/event_log.h"
#include "models/fleet/fleet.h"
#include "models/query/filter.h"

namespace meshdeck::monitoring {

/// Raises an alarm when two reports of a device in a row match a rule, and clears it when two in a row do not.
class Thresholds {
public:
    static constexpr std::size_t maxRules = 32;
    using Rules = QMap<QString, QString>; ///< Filters by name.

    Thresholds(fleet::Fleet& fleet, const fleet::ConfigGroups& groups, events::EventLog& log, const Rules& rules,
               Now now);
    Q_DISABLE_COPY_MOVE(Thresholds)

    /// The alarms of a rule that is gone are cleared.
    Result<> setRules(const Rules& rules, Now now);
    [[nodiscard]] const Rules& rules() const { return m_texts; }
    Deadline advance(Now now);

private:
    struct RuleState {
        std::uint64_t alarm = 0;
        bool isTurning = false; ///< The last report disagreed with it.
    };

    void hear(const fleet::Device& device, Now now);

    fleet::Fleet& m_fleet;
    const fleet::ConfigGroups& m_groups;
    events::EventLog& m_log;
    Rules m_texts;
    std::map<QString, query::Filter> m_filters;
    std::map<std::pair<Eui64, QString>, RuleState> m_ruleStates;
    Uptime m_nextSweep{};
};

} // namespace meshdeck::monitoring
