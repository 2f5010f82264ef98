#include "app/service/modules/firmware/rollout_log.h"

#include "app/net/log.h"
#include "models/api/rollout_state.h"

namespace meshdeck::service {

namespace {

QString milestoneOf(const api::Rollout& rollout)
{
    switch (rollout.state()) {
    case api::Rollout::PAUSED: return Text::tr("Rollout %1 is paused.").arg(rollout.id());
    case api::Rollout::HALTED:
        return Text::tr("Rollout %1 has halted. %2").arg(rollout.id()).arg(api::whyHalted(rollout).toString());
    case api::Rollout::ABORTING: return Text::tr("Rollout %1 is being aborted.").arg(rollout.id());
    case api::Rollout::ABORTED: return Text::tr("Rollout %1 is aborted.").arg(rollout.id());
    case api::Rollout::FINISHED: return Text::tr("Rollout %1 has finished.").arg(rollout.id());
    default: return Text::tr("Rollout %1 is running, at wave %2.").arg(rollout.id()).arg(rollout.wave());
    }
}

} // namespace

void RolloutLog::note(const api::Rollout& rollout)
{
    const Milestone milestone{rollout.state(), rollout.wave()};
    const auto logged = m_logged.find(rollout.id());
    if (logged != m_logged.end() && logged->second == milestone)
        return;
    m_logged[rollout.id()] = milestone;

    const api::Rollout::Counts& devices = rollout.devices();
    const QString line = milestoneOf(rollout) + ' ' +
                         Text::tr("Devices: %1. Succeeded: %2. Failed: %3.")
                             .arg(devices.total())
                             .arg(devices.succeeded())
                             .arg(devices.failed());
    if (rollout.state() == api::Rollout::HALTED)
        qCWarning(net::rolloutLog).noquote() << line;
    else
        qCInfo(net::rolloutLog).noquote() << line;
}

} // namespace meshdeck::service
