#include "models/fleet/slot_index.h"

#include <algorithm>

namespace meshdeck::fleet {

void SlotIndex::place(std::size_t hash, Slot slot)
{
    std::size_t at = homeOf(hash);
    while (m_entries[at] != unused && m_entries[at] != erased)
        at = after(at);
    if (m_entries[at] == unused)
        ++m_used;
    m_entries[at] = entryOf(hash, slot);
    ++m_size;
}

void SlotIndex::insert(std::size_t hash, Slot slot, const HashOf& hashOf)
{
    // Growing reads every device. With millions that slows a start by seconds, so the steps are then larger.
    if (5 * (m_used + 1) > 4 * m_entries.size())
        reserve(m_size + (m_size < 2'000'000 ? m_size / 4 : m_size / 2) + 16, hashOf);
    place(hash, slot);
}

void SlotIndex::erase(std::size_t hash, Slot slot)
{
    for (std::size_t at = homeOf(hash); m_entries[at] != unused; at = after(at)) {
        if (m_entries[at] == entryOf(hash, slot)) {
            m_entries[at] = erased;
            --m_size;
            return;
        }
    }
}

void SlotIndex::reserve(std::size_t count, const HashOf& hashOf)
{
    // Their devices are then read in the order in which they lie in memory, which is several times quicker.
    std::vector<bool> isThere;
    for (const std::uint32_t entry : m_entries) {
        if (const Slot slot = entry & noSlot; slot != noSlot) {
            if (slot >= isThere.size())
                isThere.resize(2 * std::size_t{slot} + 1);
            isThere[slot] = true;
        }
    }
    m_entries = std::pmr::vector<std::uint32_t>(std::max(count, m_size) * 4 / 3 + 1, unused, hugePageMemory());
    m_size = 0;
    m_used = 0;
    for (Slot slot = 0; slot < isThere.size(); ++slot) {
        if (const Slot later = slot + 16; later < isThere.size() && isThere[later])
            prefetch(hashOf(later));
        if (isThere[slot])
            place(hashOf(slot), slot);
    }
}

} // namespace meshdeck::fleet
