#pragma once

#include "models/fleet/device.h"
#include "models/fleet/slot_index.h"

#include <absl/container/node_hash_map.h>

#include <atomic>
#include <deque>
#include <ranges>

namespace meshdeck::fleet {

class DeviceTable;

/// Goes through a table's devices in the order of their slots.
class DeviceIterator {
public:
    using value_type = Device;
    using difference_type = std::ptrdiff_t;

    DeviceIterator() = default;
    DeviceIterator(const DeviceTable& table, Slot from) : m_table(&table) { seek(from); }

    const Device& operator*() const { return *m_device; }
    DeviceIterator& operator++()
    {
        seek(m_slot + 1);
        return *this;
    }
    DeviceIterator operator++(int) { return std::exchange(*this, DeviceIterator(*m_table, m_slot + 1)); }
    bool operator==(const DeviceIterator& other) const { return m_device == other.m_device; }

private:
    void seek(Slot from);

    const DeviceTable* m_table = nullptr;
    Slot m_slot = 0;
    const Device* m_device = nullptr; ///< Null at the end.
};

/// The devices, as rows that are found by EID or by slot.
///
/// A table can have one follower on another thread, and then the two share the rows. The table edits drafts in place of
/// rows, and the follower writes them into the rows once they are stored. So the follower sees only what is stored, the
/// table never reads a row that is being written, and neither takes a lock. See "The fleet" in docs/architecture.md.
class DeviceTable {
public:
    DeviceTable() = default;
    DeviceTable(DeviceTable&&) = default;
    DeviceTable& operator=(DeviceTable&&) = default;
    ~DeviceTable() = default;
    Q_DISABLE_COPY(DeviceTable)

    [[nodiscard]] const Device* find(Eui64 eid) const;
    /// Null if no device has the slot, which must be below `slotCount`.
    [[nodiscard]] const Device* at(Slot slot) const
    {
        const Device& device = m_hasFollower && m_hasDraft[slot] ? draftAt(slot) : m_shared->rows[slot];
        return device.slot == noSlot ? nullptr : &device;
    }
    [[nodiscard]] Slot slotCount() const { return m_slotCount; }
    [[nodiscard]] std::size_t size() const { return m_size; }
    [[nodiscard]] std::ranges::subrange<DeviceIterator> all() const
    {
        return {DeviceIterator(*this, 0), DeviceIterator()};
    }
    /// Those from one slot up to another.
    [[nodiscard]] std::ranges::subrange<DeviceIterator> between(Slot from, Slot to) const
    {
        return {DeviceIterator(*this, from), DeviceIterator(*this, to)};
    }
    /// A device a few slots further on, or null. A walk through the fleet can prefetch what it will need for that one.
    [[nodiscard]] const Device* ahead(const Device& device) const
    {
        constexpr Slot distance = 16;
        return device.slot + distance < m_slotCount ? at(device.slot + distance) : nullptr;
    }
    /// Lets a later `find` wait less for memory.
    void prefetch(Eui64 eid) const;

    /// References to the device from before may go on showing it as it was.
    Device& edit(Slot slot);
    /// Adds the device, or replaces the one with its EID.
    Device& put(Device device);
    void remove(Eui64 eid);

    [[nodiscard]] DeviceTable makeFollower();
    /// Gives the number of the edits since the last call, for `Changes::batch`. It also drops the drafts that the
    /// follower has written, so no reference to a device may be kept beyond it.
    std::uint64_t closeBatch();
    [[nodiscard]] std::size_t drafts() const { return m_drafts.size(); }
    /// For the follower, which must be given all changes in their order.
    void apply(const Changes& changes);

private:
    friend class DeviceIterator;

    struct Shared {
        SlotArray<Device> rows;
        std::atomic<std::uint64_t> appliedBatch = 0;
    };
    struct Draft {
        Device device;
        std::uint64_t batch = 0; ///< Of its last edit.
    };

    [[nodiscard]] const Device& draftAt(Slot slot) const;
    void enter(Eui64 eid, Slot slot);
    /// Gives the slot that it had, or `noSlot`.
    Slot leave(Eui64 eid);

    std::shared_ptr<Shared> m_shared = std::make_shared<Shared>();
    SlotIndex m_byEid;
    std::size_t m_size = 0;
    Slot m_slotCount = 0;
    std::vector<Slot> m_freeSlots;

    bool m_hasFollower = false;
    std::uint64_t m_batch = 1;
    absl::node_hash_map<Slot, Draft> m_drafts;
    std::vector<bool> m_hasDraft;
    std::deque<std::pair<std::uint64_t, Slot>> m_edits; ///< Batches and the slots edited in them, oldest first.
};

inline void DeviceIterator::seek(Slot from)
{
    // It prefetches what queries read of a row further on. Without that a scan mostly waits for memory.
    if (constexpr Slot distance = 32; from + distance < m_table->slotCount()) {
        const Device& row = m_table->m_shared->rows[from + distance];
        __builtin_prefetch(&row);
        __builtin_prefetch(&row.setup);
        __builtin_prefetch(&row.state);
        __builtin_prefetch(&row.lastSeen);
    }
    for (m_slot = from; m_slot < m_table->slotCount(); ++m_slot) {
        m_device = m_table->at(m_slot);
        if (m_device)
            return;
    }
    m_device = nullptr;
}

} // namespace meshdeck::fleet
