#include "models/fleet/registrar.h"

#include "models/fleet/session_recovery.h"
#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::fleet {

Registrar::Registrar(Fleet& fleet, Liveness& liveness, const ConfigReconciler& reconciler, const Policy& policy,
                     Counters& counters, Random random)
    : m_fleet(fleet), m_liveness(liveness), m_reconciler(reconciler), m_policy(policy), m_counters(counters),
      m_random(std::move(random))
{
}

std::string Registrar::redirectFor(const Device& device) const
{
    if ((m_policy.redirect.empty() && !betterServiceFor) || !m_fleet.profileOf(device).followsRedirect)
        return {};
    return m_policy.redirect.empty() ? betterServiceFor(device) : m_policy.redirect;
}

Bytes Registrar::setupFor(const Device& device, const Arrival& registration)
{
    if (const std::string url = redirectFor(device); !url.empty()) // §4.3.3: then the answer holds nothing else.
        return csmp::Signer::dated(redirectRequest(url), registration.now.wall, m_policy.clockTolerance);

    // What the request shows counts, not what we remember: the device may have lost its settings.
    const DevicePayload& decoded = registration.decoded;
    csmp::TlvWriter payload;
    if (decoded.session != sessionIdOf(device)) {
        csmp::SessionID session;
        session.set_id(sessionIdOf(device));
        payload.add(session);
    }
    m_reconciler.writeSetup(payload, device, decoded);
    return csmp::Signer::dated(payload.take(), registration.now.wall, m_policy.clockTolerance);
}

Result<Registrar::Answer> Registrar::answer(const Arrival& registration)
{
    const DevicePayload& decoded = registration.decoded;
    if (!decoded.eid)
        return fail(Text::tr("The registration has no DeviceID."));
    // These two codes are from the NMS interface that §4.3.3 refers to.
    if (decoded.hasTwoEids || decoded.hasTwoSessions) {
        ++m_counters.refused;
        return Answer{decoded.hasTwoEids ? coap::Code::Forbidden : coap::Code::NotFound};
    }
    const Eui64 eid = *decoded.eid;
    if (!m_fleet.find(eid) && (m_policy.admission == Admission::Inventory || !m_fleet.add(eid))) {
        ++m_counters.refused;
        m_waiting.note(decoded, registration.datagram, registration.now.wall);
        return Answer{coap::Code::Forbidden};
    }
    if (m_fleet.find(eid)->retired) {
        ++m_counters.refused;
        return Answer{coap::Code::Forbidden};
    }
    m_waiting.take(eid);

    if (const Device& known = *m_fleet.find(eid);
        known.wasHeard() && registration.repeats(known, m_fleet.trackingOf(known), MessageKind::Registration)) {
        ++m_counters.repeated;
        return Answer{coap::Code::Valid, setupFor(known, registration)};
    }

    Device& device = m_fleet.edit(eid);
    Heard heard{MessageKind::Registration,  decoded,          registration.payload,
                registration.datagram.peer, registration.now, device.state,
                device.link.parent,         device.endpoint,  device.product};
    m_fleet.openSession(device, m_random);
    m_fleet.moveTo(device, registration.datagram);
    m_fleet.learn(device, heard);
    registration.stamp(device, m_fleet.trackingOf(device), MessageKind::Registration);
    m_reconciler.noteRegistration(device, decoded);
    device.state = State::Registering;
    device.power = Power::On;
    device.registeredAt = heard.now.wall;
    m_liveness.heardFrom(device, Liveness::Since::Registration, heard.now);
    ++m_counters.registrations;
    m_fleet.announce(device, heard);
    return Answer{coap::Code::Valid, setupFor(device, registration)};
}

} // namespace meshdeck::fleet
