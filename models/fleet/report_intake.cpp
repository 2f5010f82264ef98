#include "models/fleet/report_intake.h"

#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::fleet {
namespace {

/// The answers to a multicast push and to a rollout's question look like short reports.
bool answersMulticast(const DevicePayload& decoded, const ReportSubscription& wanted)
{
    using namespace csmp::tlv;
    const auto isOnlyInReports = [&](const csmp::TlvId& id) {
        return id != reportSubscribe && id != firmwareImageInfo && id != uptime && decoded.has(id);
    };
    return (decoded.has(reportSubscribe) || decoded.has(firmwareImageInfo)) &&
           std::ranges::none_of(wanted.tlvs, isOnlyInReports);
}

} // namespace

ReportIntake::ReportIntake(Fleet& fleet, Liveness& liveness, AirtimeScheduler& airtime, ConfigReconciler& reconciler,
                           Counters& counters)
    : m_fleet(fleet), m_liveness(liveness), m_airtime(airtime), m_reconciler(reconciler), m_counters(counters)
{
}

MessageKind ReportIntake::kindOf(const Device& device, const DevicePayload& decoded) const
{
    using namespace csmp::tlv;
    const auto isThere = [&](const csmp::TlvId& id) { return decoded.has(id); };
    if (std::ranges::any_of(std::array{pingResponse, notification, transferResponse, loadResponse, cancelLoadResponse,
                                       setBackupResponse},
                            isThere))
        return MessageKind::Answer;

    const ReportSubscription& wanted = m_reconciler.subscriptionOf(device);
    const auto cameUnasked = [&](const csmp::TlvId& id) {
        return isThere(id) && std::ranges::count(wanted.tlvs, id) + std::ranges::count(wanted.heartbeatTlvs, id) == 0;
    };
    if (std::ranges::any_of(std::array{eventReport, powerOutage, powerRestoration, outageRecovery}, cameUnasked))
        return MessageKind::Answer;

    if (device.setup->heartbeatInterval == 0s || device.setup->subscription != wanted.digest())
        return MessageKind::Report;
    // Nothing marks a heartbeat but its content.
    const auto onlyIn = [](std::vector<csmp::TlvId> ids, const std::vector<csmp::TlvId>& others) {
        std::erase_if(ids, [&](const csmp::TlvId& id) { return std::ranges::count(others, id) > 0; });
        return ids;
    };
    const auto primaryOnly = onlyIn(wanted.tlvs, wanted.heartbeatTlvs);
    const bool isHeartbeat = primaryOnly.empty()
                                 ? std::ranges::any_of(onlyIn(wanted.heartbeatTlvs, wanted.tlvs), isThere)
                                 : std::ranges::none_of(primaryOnly, isThere);
    return isHeartbeat ? MessageKind::Heartbeat : MessageKind::Report;
}

/// Cisco's agent posts its DeviceID and a result code, with no session. Anyone could, so it is no sign
/// of life. Its notices of power and events are passed on.
bool ReportIntake::takeNotice(const Arrival& post)
{
    const DevicePayload& decoded = post.decoded;
    const Device* device = decoded.eid ? m_fleet.find(*decoded.eid) : nullptr;
    if (!device || !device->wasHeard() || device->endpoint.address != post.datagram.peer.address) {
        if (decoded.has(csmp::tlv::notification))
            ++m_counters.unexpected;
        else
            ++m_counters.unknownSession;
        return false;
    }
    noteRejection(*device, post);
    if (onNotice)
        onNotice(*device, decoded, post.now);
    return true;
}

void ReportIntake::noteRejection(const Device& device, const Arrival& post) const
{
    const auto notice = csmp::readLast<csmp::CGMSNotification>(post.decoded.tlvs, csmp::tlv::notification);
    if (notice && notice->code() != 0 && onRejection)
        onRejection(device, {notice->code(), {notice->tlvs().begin(), notice->tlvs().end()}}, post.now);
}

void ReportIntake::noteRegular(const Device& device, Heard& heard)
{
    Uptime& reportedAt = m_fleet.trackingOf(device).reportedAt;
    heard.isRegular = true;
    if (device.state == State::Up && paceOf(device) > 0s && reportedAt != Uptime()) {
        heard.missedReports = reportsMissedIn(heard.now.running - reportedAt, paceOf(device));
        m_airtime.noteReport(device, *heard.missedReports, heard.now.running);
    }
    // The gap after the report that follows a registration can be two intervals.
    reportedAt = device.state == State::Registering ? Uptime() : heard.now.running;
}

bool ReportIntake::take(const Arrival& post)
{
    const DevicePayload& decoded = post.decoded;
    if (!decoded.session)
        return takeNotice(post);
    const Device* sender = decoded.hasTwoSessions ? nullptr : m_fleet.findBySession(*decoded.session);
    if (!sender || decoded.hasTwoEids || decoded.eid.value_or(sender->eid) != sender->eid) {
        ++m_counters.unknownSession;
        return false;
    }
    const MessageKind kind = kindOf(*sender, decoded);
    Tracking& tracking = m_fleet.trackingOf(*sender);
    if (sender->state == State::Up && post.repeats(*sender, tracking, kind)) {
        ++m_counters.repeated;
        return true;
    }

    Device& device = m_fleet.edit(*sender);
    Heard heard{kind,          decoded,      post.payload,       post.datagram.peer,
                post.now,      device.state, device.link.parent, device.endpoint,
                device.product};
    // One that was overtaken still shows life, but must not bring back an old address or version.
    const bool isNews = !post.wasOvertaken(device);
    if (isNews) {
        m_fleet.moveTo(device, post.datagram);
        m_fleet.learn(device, heard);
        post.stamp(device, tracking, kind);
        m_reconciler.noteSubscription(device, decoded);
    }
    if (kind == MessageKind::Answer) {
        noteRejection(device, post);
    } else {
        if (!answersMulticast(decoded, m_reconciler.subscriptionOf(device))) // It would hide a lost report.
            noteRegular(device, heard);
        if (isNews && decoded.subscription && decoded.subscription->interval > 0s &&
            decoded.subscription->isPlausible()) {
            device.setup.change([&told = *decoded.subscription](Setup& setup) {
                setup.reportInterval = told.interval;
                setup.heartbeatInterval = told.heartbeatInterval;
            });
        }
        const bool beginsHeartbeats = kind == MessageKind::Heartbeat && !device.sendsHeartbeats;
        const bool isFirst = device.state == State::Registering || beginsHeartbeats;
        device.state = State::Up; // CSMP §4.1
        if (isNews)
            device.power = Power::On;
        if (beginsHeartbeats)
            device.sendsHeartbeats = true;
        m_liveness.heardFrom(device, isFirst ? Liveness::Since::Registration : Liveness::Since::Report, post.now);
        ++m_counters.reports;
        m_reconciler.noteReport(device, post.now);
    }
    if (isNews)
        m_fleet.announce(device, heard);
    if (onNotice) // Also an overtaken one can tell of other devices.
        onNotice(device, decoded, post.now);
    return true;
}

} // namespace meshdeck::fleet
