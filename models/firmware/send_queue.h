#pragma once

#include "models/firmware/device_update.h"

#include <absl/container/btree_set.h>
#include <absl/container/flat_hash_map.h>

namespace meshdeck::firmware {

/// The members of one PAN that wait to be sent something. Of those that are due, the earliest wave goes first.
class SendQueue {
public:
    void place(std::uint32_t index, const Member& member, DeviceUpdate::NextRequest nextRequest);
    /// Takes a member that is due off the queue.
    std::optional<std::uint32_t> take(DeviceUpdate::NextRequest nextRequest, Uptime now);
    [[nodiscard]] Deadline deadline(DeviceUpdate::NextRequest nextRequest) const;

private:
    struct Entry {
        DeviceUpdate::NextRequest nextRequest{};
        Uptime due{};
        std::uint32_t wave = 0;
    };
    struct Queue {
        absl::btree_set<std::pair<Uptime, std::uint32_t>> later;
        absl::btree_set<std::pair<std::uint32_t, std::uint32_t>> due; ///< Wave and index.
    };

    absl::flat_hash_map<std::uint32_t, Entry> m_entries;
    std::array<Queue, 4> m_queues; ///< By `NextRequest`.
};

} // namespace meshdeck::firmware
