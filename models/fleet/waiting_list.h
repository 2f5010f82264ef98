#pragma once

#include "models/fleet/device_payload.h"

#include <functional>
#include <list>
#include <map>

namespace meshdeck::fleet {

/// A device that asked to join and was refused.
struct PendingDevice {
    Eui64 eid;
    QString model;
    QString firmware;
    Instant firstAsked;
    Instant lastAsked;
    std::uint32_t attempts = 0;
    Datagram request; ///< Its latest registration, answered if it is admitted.
};

/// The devices asking to join. When it is full, the one that has been silent longest makes room.
class WaitingList {
public:
    static constexpr std::size_t capacity = 1000;

    void note(const DevicePayload& registration, const Datagram& request, Instant now);
    std::optional<PendingDevice> take(Eui64 eid);

    [[nodiscard]] bool holds(Eui64 eid) const { return m_byEid.contains(eid); }
    /// Latest request last.
    [[nodiscard]] const std::list<PendingDevice>& all() const { return m_pending; }
    [[nodiscard]] std::uint64_t pushedOut() const { return m_pushedOut; }
    /// Grows with every change.
    [[nodiscard]] std::uint64_t revision() const { return m_revision; }

    /// Told of each device as it comes on the list.
    std::function<void(const PendingDevice&)> onNew;

private:
    std::list<PendingDevice> m_pending;
    std::map<Eui64, std::list<PendingDevice>::iterator> m_byEid;
    std::uint64_t m_pushedOut = 0;
    std::uint64_t m_revision = 0;
};

} // namespace meshdeck::fleet
