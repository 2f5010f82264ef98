#include "app/service/runtime/access_log.h"

#include "models/events/audit.h"

namespace meshdeck::service {

void AccessLog::note(Kind kind, const Phrase& text, const QString& user, const std::string& subject)
{
    const std::scoped_lock lock(m_mutex);
    Period& present = m_periods[{user, kind}];
    if (present.end.hasExpired())
        present = {QDeadlineTimer(period)};
    if (present.records == maxInPeriod)
        return;
    const bool isLast = ++present.records == maxInPeriod;
    const Phrase whole =
        isLast ? Text::phrase("%1 Further records of this kind are left out for up to ten minutes.").arg(text) : text;
    api::Event action = events::actionOf(whole, user, subject, wallClock());
    if (kind == Kind::Refusal)
        action.set_refused(true);
    store(action);
}

} // namespace meshdeck::service
