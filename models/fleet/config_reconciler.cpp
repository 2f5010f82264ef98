#include "models/fleet/config_reconciler.h"

#include "models/protocol/csmp/compose.h"
#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::fleet {

namespace {

void writeGroups(csmp::TlvWriter& payload, const Groups& held, const Groups& wanted, bool mayEvict)
{
    for (const auto& [type, group] :
         {std::pair(Groups::configurationType, &Groups::configuration), {Groups::firmwareType, &Groups::firmware}}) {
        const auto add = [&, kind = type](auto value, std::uint32_t id) {
            value.set_type(kind);
            value.set_id(id);
            payload.add(value);
        };
        if (held.*group != wanted.*group && wanted.*group != 0)
            add(csmp::GroupAssign(), wanted.*group);
        else if (held.*group != wanted.*group && mayEvict)
            add(csmp::GroupEvict(), held.*group);
    }
}

void noteSetup(Device& device, const Groups& groups, const ReportSubscription& subscription)
{
    device.setup.change([&](Setup& setup) {
        setup.heldGroups = groups;
        setup.subscription = subscription.digest();
        setup.reportInterval = subscription.interval;
        setup.heartbeatInterval = subscription.heartbeatInterval;
    });
    device.sendsHeartbeats = false;
    device.refusedSetup = false;
}

Result<> outcomeOf(const Result<coap::Message>& response)
{
    if (!response)
        return fail(response);
    return coap::isSuccess(response->code)
               ? Result<>()
               : fail(ErrorCode::Conflict,
                      Text::tr("It refused the settings with %1.").arg(coap::codeText(response->code)));
}

} // namespace

ConfigReconciler::ConfigReconciler(Fleet& fleet, Liveness& liveness, CsmpClient& csmpClient, const Policy& policy,
                                   const ConfigGroups& groups)
    : m_fleet(fleet), m_liveness(liveness), m_csmpClient(csmpClient), m_policy(policy), m_groups(groups)
{
    // What a device says that it holds counts for more than what it once acknowledged.
    fleet.listen(ReportListener::Configuration, [this](const Device& device, const Heard& heard) {
        if (device.setup->heldExtras != 0 && m_groups.of(device).isContradictedBy(heard.decoded))
            m_fleet.edit(device.eid).setup.set(&Setup::heldExtras, 0);
        if (heard.kind == MessageKind::Answer && heard.decoded.subscription)
            noteSubscription(m_fleet.edit(device.eid), heard.decoded);
    });
}

const ReportSubscription& ConfigReconciler::subscriptionOf(const Device& device) const
{
    const ConfigGroup& group = m_groups.of(device);
    return group.subscription ? *group.subscription : m_policy.subscription;
}

void ConfigReconciler::writeSetup(csmp::TlvWriter& payload, const Device& device,
                                  const DevicePayload& registration) const
{
    // No eviction here: Cisco's agent does not know it, and would never finish registering.
    writeGroups(payload, registration.groups.value_or(Groups()), device.setup->groups, false);
    if (!registration.subscription || registration.subscription->digest() != subscriptionOf(device).digest())
        subscriptionOf(device).writeTo(payload);
}

void ConfigReconciler::noteRegistration(Device& device, const DevicePayload& registration) const
{
    Groups held = device.setup->groups;
    if (held.configuration == 0)
        held.configuration = registration.groups.value_or(Groups()).configuration;
    noteSetup(device, held, subscriptionOf(device));
    device.setup.set(&Setup::refusedExtras, 0);
    if (!registration.groups) // It has lost what it was to keep for good, and so probably the rest.
        device.setup.set(&Setup::heldExtras, 0);
}

void ConfigReconciler::noteSubscription(Device& device, const DevicePayload& decoded) const
{
    if (!decoded.subscription)
        return;
    ReportSubscription held = *decoded.subscription;
    // A device without heartbeats leaves their fields out, however often it is sent them. Once is enough.
    if (const ReportSubscription& wanted = subscriptionOf(device);
        !decoded.tellsHeartbeat && device.setup->subscription == wanted.digest()) {
        held.heartbeatInterval = wanted.heartbeatInterval;
        held.heartbeatTlvs = wanted.heartbeatTlvs;
    }
    device.setup.set(&Setup::subscription, held.digest());
}

bool ConfigReconciler::lacksSetup(const Device& device) const
{
    return device.setup->heldGroups != device.setup->groups ||
           device.setup->subscription != subscriptionOf(device).digest();
}

bool ConfigReconciler::lacksExtras(const Device& device) const
{
    return !m_groups.of(device).extras.empty() && device.setup->heldExtras != m_groups.of(device).extrasDigest;
}

void ConfigReconciler::allowForSlowerPace(Eui64 eid, Now now)
{
    Device& device = m_fleet.edit(eid);
    device.setup.set(&Setup::reportInterval, std::max(device.setup->reportInterval, subscriptionOf(device).interval));
    device.sendsHeartbeats = false;
    m_liveness.extend(device, now);
}

void ConfigReconciler::noteReport(const Device& device, Now now)
{
    static const Done ignore = [](const Result<>&, Now) {}; // The next report tries again.
    if (m_csmpClient.isBusyWith(device.eid) || now.running < m_fleet.trackingOf(device).leftAloneTo)
        return;
    if (lacksSetup(device) && !device.refusedSetup)
        sendSetup(device, 1, upkeep, ignore, now);
    else if (lacksExtras(device) && device.setup->refusedExtras != m_groups.of(device).extrasDigest)
        sendExtras(device, 1, upkeep, ignore, now);
}

void ConfigReconciler::align(Eui64 eid, const Sender& sender, Done done, Now now)
{
    const auto thenExtras = [this, eid, sender, done = std::move(done)](const Result<>& outcome, Now then) {
        const Device* device = m_fleet.find(eid);
        if (outcome && device && lacksExtras(*device))
            sendExtras(*device, 3, sender, done, then);
        else
            done(outcome, then);
    };
    if (const Device* device = m_fleet.find(eid); device && lacksSetup(*device))
        sendSetup(*device, 3, sender, thenExtras, now);
    else
        thenExtras({}, now);
}

void ConfigReconciler::sendSetup(const Device& device, int attempts, const Sender& sender, const Done& done, Now now)
{
    // The eviction goes last, so that a device that does not know it has taken the rest.
    csmp::TlvWriter payload;
    const bool evicts = device.setup->groups.configuration == 0;
    if (!evicts)
        writeGroups(payload, device.setup->heldGroups, device.setup->groups, false);
    if (device.setup->subscription != subscriptionOf(device).digest()) {
        subscriptionOf(device).writeTo(payload);
        allowForSlowerPace(device.eid, now);
    }
    if (evicts) {
        writeGroups(payload, {0, device.setup->heldGroups.firmware}, device.setup->groups, false);
        writeGroups(payload, {device.setup->heldGroups.configuration, 0}, {}, true);
    }
    const auto take = [this, done, eid = device.eid, groups = device.setup->groups,
                       subscription = subscriptionOf(device)](const Result<coap::Message>& response, Now then) {
        if (response && m_fleet.find(eid)) {
            Device& answered = m_fleet.edit(eid);
            answered.refusedSetup = !coap::isSuccess(response->code);
            if (!answered.refusedSetup)
                noteSetup(answered, groups, subscription);
            if (!answered.refusedSetup && answered.state == State::Up)
                m_liveness.heardFrom(answered, Liveness::Since::Registration, then);
        }
        done(outcomeOf(response), then);
    };
    m_csmpClient.postAll(device.eid, {payload.take()}, attempts, sender, take, now);
}

void ConfigReconciler::sendExtras(const Device& device, int attempts, const Sender& sender, const Done& done, Now now)
{
    const ConfigGroup& group = m_groups.of(device);
    const auto take = [this, done, eid = device.eid, digest = group.extrasDigest](const Result<coap::Message>& response,
                                                                                  Now then) {
        if (response && m_fleet.find(eid)) {
            if (coap::isSuccess(response->code))
                m_fleet.edit(eid).setup.set(&Setup::heldExtras, digest);
            else
                m_fleet.edit(eid).setup.set(&Setup::refusedExtras, digest);
        }
        done(outcomeOf(response), then);
    };
    m_csmpClient.postAll(device.eid, csmp::packTlvs(group.extras), attempts, sender, take, now);
}

} // namespace meshdeck::fleet
