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
        alarm.set_devices(rollout.devices().failed());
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

RolloutAlarms::RolloutAlarms(events::EventLog& log) : m_log(log)
{
    for (const auto& [id, alarm] : log.open()) {
        if (alarm.kind() == api::Event::ROLLOUT)
            m_alarms[alarm.subject()] = id;
    }
}

void RolloutAlarms::note(const api::Rollout& rollout, Now now)
{
    const std::optional<api::Event> wanted = alarmFor(rollout);
    if (const auto open = m_alarms.find(std::to_string(rollout.id())); open != m_alarms.end()) {
        if (wanted && wanted->severity() == m_log.open().at(open->second).severity())
            return;
        m_log.clear(open->second, now);
        m_alarms.erase(open);
    }
    if (const std::uint64_t id = wanted ? m_log.raise(*wanted, now) : 0; id != 0)
        m_alarms[wanted->subject()] = id;
}

} // namespace meshdeck::monitoring
