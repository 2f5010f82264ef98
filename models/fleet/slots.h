#pragma once

#include "models/base/huge_pages.h"

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

namespace meshdeck::fleet {

/// A device's place in the fleet's arrays. It stays while the service runs, and is used again after a removal.
using Slot = std::uint32_t;
constexpr int slotBits = 24;
constexpr Slot noSlot = (Slot{1} << slotBits) - 1;

/// One value for each slot. Values never move, so growing costs no copy, and one thread may add room while another uses
/// what is there.
template <typename Value>
class SlotArray {
public:
    Value& operator[](Slot slot) { return (*m_chunks[slot / chunkSize])[slot % chunkSize]; }
    const Value& operator[](Slot slot) const { return (*m_chunks[slot / chunkSize])[slot % chunkSize]; }

    /// The same, for a slot that may have no room yet.
    Value& reach(Slot slot)
    {
        if (!m_chunks[slot / chunkSize])
            m_chunks[slot / chunkSize].reset(new (m_memory.allocate(sizeof(Chunk), alignof(Chunk))) Chunk());
        return (*this)[slot];
    }

private:
    static constexpr Slot chunkSize = 4096;
    using Chunk = std::array<Value, chunkSize>;

    struct Destroy {
        void operator()(Chunk* chunk) const { std::destroy_at(chunk); }
    };

    std::pmr::monotonic_buffer_resource m_memory{hugePageMemory()};
    std::vector<std::unique_ptr<Chunk, Destroy>> m_chunks{noSlot / chunkSize + 1};
};

} // namespace meshdeck::fleet
