#pragma once

#include "models/fleet/slots.h"

#include <functional>

namespace meshdeck::fleet {

/// Finds slots by the hash of a key that their devices hold. It keeps no keys, and so takes about six bytes a device,
/// where a hash map takes twenty to sixty. An entry is a slot and eight bits of the hash, and probing is linear.
class SlotIndex {
public:
    using HashOf = std::function<std::size_t(Slot)>;

    /// `noSlot` if `hasKey` is true of none.
    template <typename HasKey>
    [[nodiscard]] Slot find(std::size_t hash, const HasKey& hasKey) const
    {
        for (std::size_t at = homeOf(hash); m_entries[at] != unused; at = after(at)) {
            const Slot slot = m_entries[at] & noSlot;
            if (m_entries[at] == entryOf(hash, slot) && slot != noSlot && hasKey(slot))
                return slot;
        }
        return noSlot;
    }

    /// The slot must not be there yet. In order to grow, the index asks `hashOf` about those that are.
    void insert(std::size_t hash, Slot slot, const HashOf& hashOf);
    /// Does nothing if the slot is not there under this hash.
    void erase(std::size_t hash, Slot slot);
    /// Makes room for so many slots in all.
    void reserve(std::size_t count, const HashOf& hashOf);
    /// Lets a later `find` or `insert` wait less for memory.
    void prefetch(std::size_t hash) const { __builtin_prefetch(&m_entries[homeOf(hash)]); }

private:
    static constexpr std::uint32_t unused = UINT32_MAX;
    static constexpr std::uint32_t erased = noSlot;

    static std::uint32_t entryOf(std::size_t hash, Slot slot)
    {
        return static_cast<std::uint32_t>(hash) << slotBits | slot;
    }
    /// The hash is multiplied first, since the high bits of Abseil's follow those of keys that count up.
    [[nodiscard]] std::size_t homeOf(std::size_t hash) const
    {
        return ((hash * 0x9E3779B97F4A7C15ULL >> 32) * m_entries.size()) >> 32;
    }
    [[nodiscard]] std::size_t after(std::size_t at) const { return at + 1 == m_entries.size() ? 0 : at + 1; }
    void place(std::size_t hash, Slot slot);

    std::pmr::vector<std::uint32_t> m_entries{1, unused, hugePageMemory()};
    std::size_t m_size = 0;
    std::size_t m_used = 0; ///< With the erased ones.
};

} // namespace meshdeck::fleet
