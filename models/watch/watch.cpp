#include "models/watch/watch.h"

#include "models/csmp/describe.h"

namespace meshdeck::watch {

Watch::Watch(fleet::Nms& nms, const Memory& memory, Now now)
    : log(memory.openAlarms, memory.lastEvent), recorder(nms.fleet()), outages(nms.fleet(), log, now),
      thresholds(nms.fleet(), nms.groups(), log, memory.rules, now), m_fleet(nms.fleet())
{
    nms.fleet().listen([this](const fleet::Device& device, const fleet::Heard& heard) { hear(device, heard); });
    nms.liveness().onDown = [this](const fleet::Device& device, Now then) {
        outages.noteDown(device, then);
        if (log.admits(then))
            log.note(eventOf(api::Event::STATE, Text::tr("%1 has missed three reports.").arg(fleet::titleOf(device)),
                             device.eid),
                     then);
    };
    recorder.onReboot = [this](const fleet::Device& device, Now then) {
        if (log.admits(then))
            log.note(eventOf(api::Event::REBOOT, Text::tr("%1 has rebooted.").arg(fleet::titleOf(device)), device.eid),
                     then);
    };
    nms.waiting().onNew = [this](const fleet::Applicant& applicant) {
        m_refusals.push_back(eventOf(api::Event::REFUSED,
                                     Text::tr("%1 at %2 was refused: it is not in the inventory.")
                                         .arg(applicant.eid.toString(), applicant.request.peer.address.toString()),
                                     applicant.eid));
    };
}

void Watch::hear(const fleet::Device& device, const fleet::Heard& heard)
{
    const auto note = [&](api::Event::Kind kind, const QString& text) {
        log.note(eventOf(kind, text, device.eid), heard.now);
    };
    if (heard.kind == fleet::MessageKind::Registration && log.admits(heard.now)) {
        const auto& reason = heard.statement.registrationReason;
        if (heard.stateBefore == fleet::State::Unheard)
            note(api::Event::STATE, Text::tr("%1 has registered for the first time.").arg(fleet::titleOf(device)));
        else
            note(api::Event::STATE, reason ? Text::tr("%1 has registered again: %2.")
                                                 .arg(fleet::titleOf(device), csmp::registrationReason(*reason))
                                           : Text::tr("%1 has registered again.").arg(fleet::titleOf(device)));
    } else if (heard.stateBefore == fleet::State::Down && device.state == fleet::State::Up && log.admits(heard.now)) {
        note(api::Event::STATE, Text::tr("%1 is up again.").arg(fleet::titleOf(device)));
    }
    if (heard.parentBefore != 0 && device.link.parent != 0 && heard.parentBefore != device.link.parent &&
        log.admits(heard.now)) {
        const fleet::Device* parent = m_fleet.parentOf(device);
        note(api::Event::PARENT, Text::tr("%1 has a new parent, %2.")
                                     .arg(fleet::titleOf(device), parent ? fleet::titleOf(*parent)
                                                                         : Text::tr("which is not in the inventory")));
    }
}

Deadline Watch::advance(Now now)
{
    for (api::Event& refusal : std::exchange(m_refusals, {})) {
        if (log.admits(now))
            log.note(std::move(refusal), now);
    }
    return earliest(earliest(outages.advance(now), thresholds.advance(now)), log.advance(now));
}

} // namespace meshdeck::watch
