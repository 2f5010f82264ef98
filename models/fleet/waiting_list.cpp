#include "models/fleet/waiting_list.h"

namespace meshdeck::fleet {

void WaitingList::note(const Statement& registration, const Datagram& request, Instant now)
{
    Applicant applicant = take(*registration.eid).value_or(Applicant{.eid = *registration.eid, .firstAsked = now});
    if (registration.hardware) {
        applicant.model = registration.hardware->model;
        applicant.firmware = registration.hardware->firmware;
    }
    applicant.lastAsked = now;
    ++applicant.attempts;
    applicant.request = request;
    if (applicant.attempts == 1 && onNew)
        onNew(applicant);
    if (m_applicants.size() == capacity) {
        take(m_applicants.front().eid);
        ++m_pushedOut;
    }
    m_byEid[*registration.eid] = m_applicants.insert(m_applicants.end(), std::move(applicant));
    ++m_revision;
}

std::optional<Applicant> WaitingList::take(Eui64 eid)
{
    const auto found = m_byEid.find(eid);
    if (found == m_byEid.end())
        return std::nullopt;
    Applicant applicant = std::move(*found->second);
    m_applicants.erase(found->second);
    m_byEid.erase(found);
    ++m_revision;
    return applicant;
}

} // namespace meshdeck::fleet
