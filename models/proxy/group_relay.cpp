#include "models/proxy/group_relay.h"

namespace meshdeck::proxy {

Result<std::unique_ptr<GroupRelay>> GroupRelay::join(const observe::ObserveContext& context,
                                                     const std::string& resource,
                                                     const observe::Informative& informative,
                                                     std::optional<observe::NotificationVerifier> verifier,
                                                     Forward forward)
{
    const auto isRelay = [](const auto& entry) { return entry.second.role() == api::Observation::PROXY; };
    if (std::cmp_greater_equal(std::ranges::count_if(context.observationLog.all(), isRelay), maxRelays))
        return fail(ErrorCode::Limit,
                    Text::tr("The proxy takes part in %1 group observations, and in no more.").arg(maxRelays));
    api::Observation record;
    record.set_role(api::Observation::PROXY);
    record.set_name(resource);
    record.set_mode(api::Observation::GROUP);
    record.set_protection(observe::NotificationVerifier::groupIdOf(informative) ? api::Observation::GROUP_OSCORE
                                                                                : api::Observation::NONE);
    *record.mutable_group() = observe::describe(informative, verifier ? verifier->phantom() : *informative.phantom);

    std::unique_ptr<GroupRelay> relay(
        new GroupRelay(context, context.observationLog.add(record), std::move(verifier), std::move(forward)));
    const auto place =
        context.demux.listen({informative.transport, std::bind_front(&GroupRelay::hear, relay.get())}, {});
    if (!place)
        return fail(place);
    relay->m_place = *place;
    return relay;
}

void GroupRelay::noteRegistration()
{
    if (m_verifier)
        m_verifier->forgetOrder();
}

void GroupRelay::noteClients(std::size_t count)
{
    if (m_context.observationLog.at(m_id).unicast_observers() != count)
        m_context.observationLog.edit(m_id).set_unicast_observers(static_cast<std::uint32_t>(count));
}

void GroupRelay::hear(const Result<coap::Message>& envelope, Now now)
{
    auto notification = envelope && m_verifier ? m_verifier->accept(*envelope, now) : envelope;
    if (!notification || notification->code < coap::Code::Created) {
        m_context.observationLog.reject(
            m_id, notification ? Text::tr("It is no response.") : notification.error().message, now);
        return;
    }
    if (const auto wait = observe::drawConfirmation(*notification, m_context.config, m_context.client.random());
        wait && m_verifier)
        confirmAt = earliest(confirmAt, now.running + *wait);
    m_context.observationLog.logValue(m_id, *notification, true, now);
    const Forward forward = m_forward;
    forward(notification->remove(m_context.config.dividerOption), now);
}

} // namespace meshdeck::proxy
