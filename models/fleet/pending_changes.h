#pragma once

#include "models/fleet/device_table.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <mutex>

namespace meshdeck::fleet {

/// Changes on their way to the follower of a `DeviceTable`. If that thread is busy for long, only the newest of
/// each device is kept, so they never take much more room than the fleet.
class PendingChanges {
public:
    static constexpr std::size_t maxUnmerged = 60'000;

    /// True if none were waiting, so that the other thread has to be told.
    bool add(std::shared_ptr<const Changes> changes);
    void applyTo(DeviceTable& devices);
    /// How many records it holds.
    [[nodiscard]] std::size_t size() const;

private:
    struct Waiting {
        void merge(const Changes& changes);

        absl::flat_hash_set<Eui64> removed;
        Changes merged;                                       ///< Its own list of removals stays empty.
        absl::flat_hash_map<Eui64, std::size_t> positions;    ///< In its devices.
        std::vector<std::shared_ptr<const Changes>> unmerged; ///< Newer than those.
        std::size_t unmergedSize = 0;
    };

    mutable std::mutex m_mutex;
    Waiting m_waiting;
};

} // namespace meshdeck::fleet
