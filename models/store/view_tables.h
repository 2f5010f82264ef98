#pragma once

#include "models/fleet/device_table.h"
#include "models/fleet/filter_names.h"
#include "models/monitoring/availability.h"
#include "models/store/database.h"

#include <deque>

/// Fills the tables behind PostgreSQL's views for reporting tools. See "SQL views" in docs/deployment.md.
namespace meshdeck::store {

/// Goes round the fleet, and finds the devices whose rows in `view_devices` are out of date.
class DeviceViewScanner {
public:
    struct Changes {
        std::vector<Eui64> removed;
        std::vector<std::vector<Value>> rows;
        /// Set once every device has been written. A row of another start's round is then of a device that is gone.
        std::optional<std::int64_t> completedRound;
    };

    /// `round` must differ from that of every earlier start.
    explicit DeviceViewScanner(std::int64_t round) : m_round(round) {}

    /// Looks at the next devices, up to `count`, and gives at most `maxRows` rows.
    [[nodiscard]] Changes scan(const fleet::DeviceTable& devices, const fleet::ConfigGroups& groups, std::size_t count,
                               std::size_t maxRows);

private:
    struct Written {
        Eui64 eid;
        std::size_t digest = 0;
    };

    std::int64_t m_round;
    bool m_isFirstRound = true;
    fleet::Slot m_next = 0;
    std::deque<Written> m_written; ///< By slot.
};

Result<> saveDeviceView(Database& database, const DeviceViewScanner::Changes& changes);

/// Copies up to 10,000 new events, and the alarms that were open.
Result<> refreshEventView(Database& database);

/// One day of UTC.
struct DayOfAvailability {
    struct OfPan {
        std::uint32_t devices = 0;
        monitoring::Availability sum;
    };

    std::int64_t day = 0; ///< Since 1970.
    std::map<std::int32_t, OfPan> pans;
    std::vector<std::pair<Eui64, monitoring::Availability>> downtime; ///< Of the devices that had any.
};

/// The last day that has rows, since it may have been unfinished; without any, the first that was watched.
Result<std::int64_t> firstDayToCount(Database& database, Instant now);
Result<DayOfAvailability> countDay(Database& database, const fleet::DeviceTable& devices,
                                   const fleet::FilterNames& names, std::int64_t day);
/// It also deletes the days before `oldest`.
Result<> saveDay(Database& database, const DayOfAvailability& day, Instant oldest);

} // namespace meshdeck::store
