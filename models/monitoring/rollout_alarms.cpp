#include "models/monitoring/rollout_alarms.h"

#include "models/api/rollout_state.h"
#include "models/base/text.h"

namespace meshdeck::monitoring {
namespace {

std::optional<api::Event> alarmFor(const api::Rollout& rollout)
{
    const QString number = QString::number(rollout.id());
    const QString name = toText(rollout.plan().name());
    api::Event alarm;
    if (rollout.state() == api::Rollout::HALTED) {
        alarm =
            events::eventOf(api::Event::ROLLOUT,
                            Text::phrase("Rollout %1, %2, has halted. %3").arg(number, name, api::whyHalted(rollout)));
        alarm.set_severity(api::Event::CRITICAL);
        alarm.set_devices(rollout.has_halted_for() ? rollout.devices().succeeded() : rollout.devices().failed());
    } else if (rollout.phase() == api::Rollout::AWAITING_APPROVAL) {
        alarm = events::eventOf(api::Event::ROLLOUT,
                                Text::phrase("Rollout %1, %2, waits for approval of its next wave.").arg(number, name));
        alarm.set_severity(api::Event::WARNING);
    } else {
        return std::nullopt;
    }
    alarm.set_subject(number.toStdString());
    return alarm;
}

} // namespace

void updateRolloutAlarm(events::EventLog& log, const api::Rollout& rollout, Now now)
{
    const std::optional<api::Event> wanted = alarmFor(rollout);
    const api::Event* open = log.findOpen(api::Event::ROLLOUT, std::to_string(rollout.id()));
    if (open && (!wanted || wanted->severity() != open->severity()))
        log.clear(open->id(), now);
    if (wanted)
        log.raiseUnlessOpen(*wanted, now);
}

} // namespace meshdeck::monitoring
