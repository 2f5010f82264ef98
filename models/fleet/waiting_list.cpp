#include "models/fleet/waiting_list.h"

namespace meshdeck::fleet {

void WaitingList::note(const DevicePayload& registration, const Datagram& request, Instant now)
{
    PendingDevice pending =
        take(*registration.eid).value_or(PendingDevice{.eid = *registration.eid, .firstAsked = now});
    if (registration.hardware) {
        pending.model = registration.hardware->model;
        pending.firmware = registration.hardware->firmware;
    }
    pending.lastAsked = now;
    ++pending.attempts;
    pending.request = request;
    if (pending.attempts == 1 && onNew)
        onNew(pending);
    if (m_pending.size() == capacity) {
        take(m_pending.front().eid);
        ++m_pushedOut;
    }
    m_byEid[*registration.eid] = m_pending.insert(m_pending.end(), std::move(pending));
    ++m_revision;
}

std::optional<PendingDevice> WaitingList::take(Eui64 eid)
{
    const auto found = m_byEid.find(eid);
    if (found == m_byEid.end())
        return std::nullopt;
    PendingDevice pending = std::move(*found->second);
    m_pending.erase(found->second);
    m_byEid.erase(found);
    ++m_revision;
    return pending;
}

} // namespace meshdeck::fleet
