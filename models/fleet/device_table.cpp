#include "models/fleet/device_table.h"

namespace meshdeck::fleet {

const Device* DeviceTable::find(Eui64 eid) const
{
    const Slot slot = m_byEid.find(absl::HashOf(eid), [&](Slot other) { return at(other)->eid == eid; });
    return slot == noSlot ? nullptr : at(slot);
}

void DeviceTable::prefetch(Eui64 eid) const
{
    m_byEid.prefetch(absl::HashOf(eid));
}

const Device& DeviceTable::draftAt(Slot slot) const
{
    return m_drafts.find(slot)->second.device;
}

Device& DeviceTable::edit(Slot slot)
{
    if (!m_hasFollower)
        return m_shared->rows[slot];
    Draft& draft = m_drafts[slot];
    if (!m_hasDraft[slot]) {
        draft.device = m_shared->rows[slot];
        m_hasDraft[slot] = true;
    }
    if (draft.batch != m_batch) {
        draft.batch = m_batch;
        m_edits.emplace_back(m_batch, slot);
    }
    return draft.device;
}

void DeviceTable::enter(Eui64 eid, Slot slot)
{
    m_byEid.insert(absl::HashOf(eid), slot, [this](Slot other) { return absl::HashOf(at(other)->eid); });
    ++m_size;
}

Slot DeviceTable::leave(Eui64 eid)
{
    const Device* device = find(eid);
    if (!device)
        return noSlot;
    m_byEid.erase(absl::HashOf(eid), device->slot);
    --m_size;
    return device->slot;
}

Device& DeviceTable::put(Device device)
{
    if (const Device* known = find(device.eid)) {
        device.slot = known->slot;
    } else if (m_freeSlots.empty()) {
        device.slot = m_slotCount++;
        m_shared->rows.reach(device.slot);
        m_hasDraft.push_back(false);
        enter(device.eid, device.slot);
    } else {
        device.slot = m_freeSlots.back();
        m_freeSlots.pop_back();
        enter(device.eid, device.slot);
    }
    Device& row = edit(device.slot);
    row = std::move(device);
    return row;
}

void DeviceTable::remove(Eui64 eid)
{
    const Slot slot = leave(eid);
    if (slot == noSlot)
        return;
    edit(slot) = {};
    m_freeSlots.push_back(slot);
}

DeviceTable DeviceTable::makeFollower()
{
    DeviceTable follower;
    follower.m_shared = m_shared;
    follower.m_byEid = m_byEid;
    follower.m_size = m_size;
    follower.m_slotCount = m_slotCount;
    m_hasFollower = true;
    return follower;
}

std::uint64_t DeviceTable::closeBatch()
{
    const std::uint64_t applied = m_shared->appliedBatch.load(std::memory_order_acquire);
    for (; !m_edits.empty() && m_edits.front().first <= applied; m_edits.pop_front()) {
        const auto [batch, slot] = m_edits.front();
        if (const auto draft = m_drafts.find(slot); draft->second.batch == batch) {
            m_drafts.erase(draft);
            m_hasDraft[slot] = false;
        }
    }
    constexpr std::size_t usualRoom = 200'000;
    if (m_drafts.capacity() > usualRoom + 16 * m_drafts.size()) // After an import.
        m_drafts.rehash(0);
    return m_batch++;
}

void DeviceTable::apply(const Changes& changes)
{
    for (const Eui64 eid : changes.removed) {
        if (const Slot slot = leave(eid); slot != noSlot)
            m_shared->rows[slot] = {};
    }
    for (const Device& device : changes.devices) {
        Device& row = m_shared->rows[device.slot];
        if (row.slot == noSlot)
            enter(device.eid, device.slot);
        row = device;
        m_slotCount = std::max(m_slotCount, device.slot + 1);
    }
    m_shared->appliedBatch.store(changes.batch, std::memory_order_release);
}

} // namespace meshdeck::fleet
