#include "models/events/audit.h"

#include "models/events/event_log.h"

namespace meshdeck::events {

api::Event actionOf(const Phrase& text, const QString& user, const std::string& subject, Instant now)
{
    api::Event action = eventOf(api::Event::ACTION, text);
    action.set_time_ms(unixMillis(now));
    action.set_user(user.toStdString());
    action.set_subject(subject);
    return action;
}

void addChanges(api::Event& action, const std::vector<ValueChange>& changes)
{
    for (const ValueChange& change : changes) {
        api::Event::Change& out = *action.add_changes();
        out.set_name(change.name.toStdString());
        out.set_before(change.before.toStdString());
        out.set_after(change.after.toStdString());
    }
}

} // namespace meshdeck::events
