#pragma once

#include "models/events/event_log.h"
#include "models/fleet/fleet.h"
#include "models/query/filter.h"

namespace meshdeck::monitoring {

/// Raises an alarm when two reports of a device in a row match a rule, and clears it when two in a row do not. A
/// rule that many devices match is one alarm for all of them.
class Thresholds {
public:
    static constexpr std::size_t maxRules = 32;
    static constexpr std::size_t maxAlarmsOfRule = 100;
    using Rules = QMap<QString, QString>; ///< Filters by name.

    Thresholds(fleet::Fleet& fleet, const fleet::FilterNames& names, events::EventLog& log, Rules rules, Now now);
    Q_DISABLE_COPY_MOVE(Thresholds)

    /// Checks those that are new or changed. The alarms of a rule that is gone are cleared.
    Result<> setRules(const Rules& rules, Now now);
    void followRenamedGroups(const fleet::ConfigGroups& before, Now now);
    [[nodiscard]] const Rules& rules() const { return m_texts; }
    Deadline advance(Now now);

private:
    struct DeviceState {
        bool matches = false;
        bool isTurning = false; ///< The last report disagreed with that.
    };
    struct Rule {
        std::optional<query::Filter> filter; ///< Empty while it names a group that does not exist.
        absl::flat_hash_map<Eui64, DeviceState> devices;
        std::size_t matching = 0;
        bool isBroad = false;
    };

    void compile(Now now);
    void hear(const fleet::Device& device, Now now);
    void noteTurn(const QString& name, Rule& rule, const fleet::Device& device, bool matches, Now now);
    void review(const QString& name, Rule& rule, Now now);
    [[nodiscard]] api::Event alarmFor(const QString& name, const fleet::Device& device) const;
    [[nodiscard]] api::Event alarmForAll(const QString& name, const Rule& rule) const;

    fleet::Fleet& m_fleet;
    fleet::FilterNames m_names;
    events::EventLog& m_log;
    Rules m_texts;
    std::map<QString, Rule> m_rules;
    Uptime m_nextSweep{};
};

} // namespace meshdeck::monitoring
