#pragma once

#include "models/fleet/fleet.h"

namespace meshdeck::fleet {

/// Keeps `Device::behind` up to date. A count goes through a large fleet in shares, so that it holds up no packets.
class RelayCounter {
public:
    explicit RelayCounter(Fleet& fleet) : m_fleet(fleet) {}

    /// `revision` must rise with whatever can change a device's parent.
    void advance(std::uint64_t revision, Now now);
    [[nodiscard]] Deadline deadline(std::uint64_t revision) const;

private:
    enum class Phase { Resting, FindingParents, Writing };

    void findParents();
    void countBehind();
    void writeCounts();

    Fleet& m_fleet;
    Phase m_phase = Phase::Resting;
    std::uint64_t m_countedRevision = 0;
    Uptime m_due{};
    std::vector<Slot> m_parents;         ///< By slot, as far as they have been found.
    std::vector<std::uint32_t> m_behind; ///< By slot. They are written from the end.
};

} // namespace meshdeck::fleet
