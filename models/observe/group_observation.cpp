#include "models/observe/group_observation.h"

namespace meshdeck::observe {

GroupObservation::GroupObservation(const ObserveContext& context, Setup setup, coap::Message phantom, double observers)
    : roughCounter(context.config, observers), m_context(context), m_setup(std::move(setup)),
      m_phantom(std::move(phantom)), m_nextId(static_cast<std::uint16_t>(context.client.random()()))
{
}

Result<GroupObservation> GroupObservation::start(const ObserveContext& context, const Setup& setup, const Bytes& token,
                                                 coap::Message phantom, const coap::Message& initial)
{
    phantom.token = token;
    GroupObservation made(context, setup, phantom, 0);
    made.m_informative = {.transport = {token, setup.source, setup.group.endpoint}, .phantom = phantom};
    if (setup.keys) {
        const auto sealed = setup.keys->protectRequest(phantom);
        if (!sealed)
            return fail(sealed);
        made.m_informative.phantom = sealed->message;
        made.m_binding = sealed->binding;
    }
    return made.seal(initial).map([&](const coap::Message& last) {
        made.m_informative.last = last;
        return made;
    });
}

Result<GroupObservation> GroupObservation::resume(const ObserveContext& context, const Setup& setup,
                                                  const Informative& stored, const coap::Message& phantom,
                                                  double observers)
{
    if (stored.transport.server != setup.source || stored.transport.group != setup.group.endpoint)
        return fail(Text::tr("Its addresses have changed."));
    return NotificationVerifier::open(stored, phantom, setup.keys).map([&](const NotificationVerifier&) {
        GroupObservation made(context, setup, phantom, observers);
        made.m_informative = stored;
        if (setup.keys)
            made.m_binding = setup.keys->verifyRequest(*stored.phantom)->binding;
        return made;
    });
}

Informative GroupObservation::informative() const
{
    Informative made = m_informative;
    made.encoding = m_context.config.encoding;
    if (const api::Credential* group = m_setup.keys ? m_context.keyring.find(m_setup.oscoreGroup) : nullptr) {
        made.oscoreGroup = group->name();
        made.joinUri = group->join_uri().empty() ? "urn:meshdeck:file" : group->join_uri();
        made.signatureAlgorithm = group->signature_algorithm();
    }
    return made;
}

Result<coap::Message> GroupObservation::seal(coap::Message response) const
{
    response.type = coap::Type::NonConfirmable;
    response.token = m_informative.transport.token;
    return m_setup.keys ? m_setup.keys->protectResponse(response, m_binding) : response;
}

Result<> GroupObservation::send(coap::Message envelope)
{
    envelope.id = m_nextId++;
    return m_context.transport.send(m_setup.source, m_setup.group, envelope.encode());
}

Result<> GroupObservation::notify(const coap::Message& notification)
{
    return seal(notification).and_then([this](const coap::Message& envelope) {
        m_informative.last = envelope;
        return send(envelope);
    });
}

/// §6.2.4 would bind it to a phantom cancellation request, which no client has. The later drafts bind it to the
/// registration, as this does.
Result<> GroupObservation::cancel()
{
    return seal({.code = coap::Code::ServiceUnavailable}).and_then(std::bind_front(&GroupObservation::send, this));
}

} // namespace meshdeck::observe
