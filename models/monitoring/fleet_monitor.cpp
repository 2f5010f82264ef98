#include "models/monitoring/fleet_monitor.h"

#include "models/fleet/power_notices.h"
#include "models/protocol/csmp/describe.h"
#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::monitoring {
namespace {

Phrase rejectionText(const fleet::Device& device, const fleet::Rejection& rejection)
{
    constexpr std::size_t mostNamed = 8;
    QStringList tlvs;
    for (const std::uint32_t type : std::span(rejection.tlvs).first(std::min(rejection.tlvs.size(), mostNamed)))
        tlvs << QString("%1 (%2)").arg(csmp::nameOf({type})).arg(type);
    const QString title = fleet::titleOf(device);
    switch (rejection.code) {
    case 1: return Text::phrase("%1 rejected an answer because it was a CoAP error.").arg(title);
    case 2: // Cisco's agent also says this of an answer to its registration that has a TLV which it does not know.
        return Text::phrase(
                   "%1 rejected an answer because of its signature or its dates. Check the device's public key "
                   "and its clock.")
            .arg(title);
    case 3: return Text::phrase("%1 rejected these TLVs: %2.").arg(title, tlvs.join(", "));
    default: return Text::phrase("%1 rejected an answer with the code %2.").arg(title, QString::number(rejection.code));
    }
}

} // namespace

FleetMonitor::FleetMonitor(const fleet::FleetNews& news, const StoredMonitoring& memory, Now now)
    : log(memory.openAlarms, memory.lastEvent), silences(news.fleet, news.names, log, memory.silences, now),
      recorder(news.fleet), outages(news.fleet, log, memory.incidents, now),
      thresholds(news.fleet, news.names, log, memory.rules, now), anomalies(news.fleet, log, now), m_fleet(news.fleet)
{
    news.fleet.listen(fleet::ReportListener::Events,
                      [this](const fleet::Device& device, const fleet::Heard& heard) { hear(device, heard); });
    news.onDown = [this](const fleet::Device& device, Now then) {
        outages.noteDown(device, then);
        if (log.admits(then))
            log.note(events::eventOf(api::Event::STATE,
                                     Text::phrase("%1 has missed three reports.").arg(fleet::titleOf(device)),
                                     device.eid),
                     then);
    };
    news.onNewParent = [this](const fleet::Device& device, Now then) {
        recorder.noteNewParent(device, then);
        noteNewParent(device, then);
    };
    news.onNotice = [this](const fleet::Device& sender, const fleet::DevicePayload& decoded, Now then) {
        notePower(sender, decoded, then);
        noteDeviceEvents(sender, decoded, then);
    };
    news.onRejection = std::bind_front(&FleetMonitor::noteRejection, this);
    recorder.onReboot = [this](const fleet::Device& device, Now then) {
        if (log.admits(then))
            log.note(events::eventOf(api::Event::REBOOT, Text::phrase("%1 has rebooted.").arg(fleet::titleOf(device)),
                                     device.eid),
                     then);
    };
    news.onPending = [this](const fleet::PendingDevice& pending) {
        m_refusals.push_back(events::eventOf(api::Event::REFUSED,
                                             Text::phrase("%1 at %2 was refused: it is not in the inventory.")
                                                 .arg(pending.eid.toString(), pending.request.peer.address.toString()),
                                             pending.eid));
    };
}

void FleetMonitor::hear(const fleet::Device& device, const fleet::Heard& heard)
{
    const auto note = [&](api::Event::Kind kind, const Phrase& text) {
        log.note(events::eventOf(kind, text, device.eid), heard.now);
    };
    if (heard.kind == fleet::MessageKind::Registration && log.admits(heard.now)) {
        const auto& reason = heard.decoded.registrationReason;
        if (heard.stateBefore == fleet::State::Unheard)
            note(api::Event::STATE, Text::phrase("%1 has registered for the first time.").arg(fleet::titleOf(device)));
        else
            note(api::Event::STATE, reason ? Text::phrase("%1 has registered again: %2.")
                                                 .arg(fleet::titleOf(device), csmp::registrationReason(*reason))
                                           : Text::phrase("%1 has registered again.").arg(fleet::titleOf(device)));
    } else if (heard.stateBefore == fleet::State::Down && device.state == fleet::State::Up && log.admits(heard.now)) {
        note(api::Event::STATE, Text::phrase("%1 is up again.").arg(fleet::titleOf(device)));
    }
    if (heard.hasNewParent(device))
        noteNewParent(device, heard.now);
    const QString& versionBefore = heard.productBefore->firmware;
    if (!versionBefore.isEmpty() && versionBefore != device.runs().firmware && log.admits(heard.now))
        note(api::Event::FIRMWARE, Text::phrase("%1 has gone from firmware %2 to %3.")
                                       .arg(fleet::titleOf(device), versionBefore, device.runs().firmware));
}

void FleetMonitor::notePower(const fleet::Device& sender, const fleet::DevicePayload& decoded, Now now)
{
    using namespace csmp::tlv;
    if (!decoded.has(powerOutage) && !decoded.has(powerRestoration) && !decoded.has(outageRecovery))
        return;
    for (const fleet::PowerNotice& notice : fleet::powerNoticesIn(decoded, sender.eid, now.wall)) {
        const fleet::Device* device = m_fleet.find(notice.eid);
        if (!device)
            continue;
        // A restoration from before the device was last heard is of an earlier cut.
        const bool isNews = notice.restoredAt
                                ? *notice.restoredAt + 2s >= device->lastSeen && outages.notePowerBack(*device)
                                : outages.notePowerLoss(*device, notice.lostAt);
        if (!isNews || !log.admits(now))
            continue;
        Phrase text = notice.restoredAt ? Text::phrase("%1 has power again.") : Text::phrase("%1 has lost its power.");
        text = text.arg(fleet::titleOf(*device));
        if (notice.eid != sender.eid)
            text = Text::phrase("%1 %2 has passed that on.").arg(text, fleet::titleOf(sender));
        log.note(events::eventOf(api::Event::POWER, text, notice.eid), now);
    }
}

/// What the codes mean is up to each maker.
void FleetMonitor::noteDeviceEvents(const fleet::Device& device, const fleet::DevicePayload& decoded, Now now)
{
    if (!decoded.has(csmp::tlv::eventReport))
        return;
    std::vector<csmp::EventReport> reports;
    std::uint64_t digest = 0;
    for (const csmp::TlvView& tlv : decoded.tlvs) {
        if (tlv.id == csmp::tlv::eventReport && tlv.read(reports.emplace_back()))
            digest = 31 * digest + fingerprint(tlv.value);
    }
    if (m_lastEventReports[device.eid] == digest)
        return;
    m_lastEventReports[device.eid] = digest;
    for (const csmp::EventReport& report : reports) {
        if (log.admits(now))
            log.note(events::eventOf(api::Event::DEVICE,
                                     Text::phrase("%1 reports the event %2 of enterprise %3.")
                                         .arg(fleet::titleOf(device), report.id().code(), report.id().ianaen()),
                                     device.eid),
                     now);
    }
}

void FleetMonitor::noteNewParent(const fleet::Device& device, Now now)
{
    if (!log.admits(now))
        return;
    const fleet::Device* parent = m_fleet.parentOf(device);
    Phrase name = Text::phrase("which is not in the inventory");
    if (parent)
        name = Phrase::verbatim(fleet::titleOf(*parent));
    else if (device.isRouted && device.link.hops == 1)
        name = Text::phrase("the border router");
    log.note(events::eventOf(api::Event::PARENT,
                             Text::phrase("%1 has a new parent, %2.").arg(fleet::titleOf(device), name), device.eid),
             now);
}

/// A device with a wrong key rejects every answer, so the same reason is only logged once an hour.
void FleetMonitor::noteRejection(const fleet::Device& device, const fleet::Rejection& rejection, Now now)
{
    auto& [last, loggedAt] = m_rejections[device.eid];
    if ((last == rejection && now.running - loggedAt < 1h) || !log.admits(now))
        return;
    last = rejection;
    loggedAt = now.running;
    log.note(events::eventOf(api::Event::REJECTION, rejectionText(device, rejection), device.eid), now);
}

Deadline FleetMonitor::advance(Now now)
{
    for (api::Event& refusal : std::exchange(m_refusals, {})) {
        if (log.admits(now))
            log.note(std::move(refusal), now);
    }
    Deadline next = silences.advance(now);
    next = earliest(next, outages.advance(now));
    next = earliest(next, thresholds.advance(now));
    next = earliest(next, anomalies.advance(now));
    return earliest(next, log.advance(now));
}

} // namespace meshdeck::monitoring
