#include "models/observe/observer.h"

#include "models/base/text.h"

namespace meshdeck::observe {

using coap::OptionNumber;

Observer::Observer(const ObserveContext& context, std::uint64_t id, keyring::ServerRoute route)
    : m_context(context), m_id(id),
      m_subscription(
          context.client, context.keyring, std::move(route), {},
          {.onValue = std::bind_front(&Observer::record, this),
           .onProblem = [this](const QString& why, Now now) { m_context.observationLog.setProblem(m_id, why, now); },
           .onRejected = std::bind_front(&ObservationLog::reject, &context.observationLog, id),
           .intercept = std::bind_front(&Observer::intercept, this)})
{
}

Deadline Observer::advance(Now now)
{
    if (!m_hasBegun) {
        const auto isLoading = [this](const std::string& name) {
            return m_context.keyring.find(name) && !m_context.keyring.group(name);
        };
        if (!m_subscription.session.isReady() || isLoading(plan().oscore_group()))
            return {};
        begin(now);
    }
    if (m_group && m_group->confirmAt && *m_group->confirmAt <= now.running) {
        m_group->confirmAt.reset();
        m_group->confirmation =
            m_subscription.session.ask({.request = confirmationOf(m_subscription.registration(), m_context.config),
                                        .mayGoUnanswered = true,
                                        .onResponse = [](const auto&, Now) {}},
                                       now);
    }
    const bool wasRegistering = m_subscription.isRegistering();
    const Deadline next = m_subscription.advance(now);
    if (m_group && !wasRegistering && m_subscription.isRegistering())
        m_group->hasNews = false;
    return earliest(next, m_group ? m_group->confirmAt : Deadline());
}

/// Appendix A: the group's data may come some other way than by a registration.
void Observer::begin(Now now)
{
    m_hasBegun = true;
    m_context.observationLog.edit(m_id).set_mode(api::Observation::WAITING);
    if (plan().group_data().empty())
        leaveGroup();
    if (const std::string data = plan().group_data(); !data.empty()) {
        takeGroupData(asBytes(data), true, now);
    } else if (plan().has_fetch_token()) {
        coap::Message request = coap::request(coap::Type::Confirmable, coap::Code::Get, ".well-known");
        request.add(OptionNumber::UriPath, "core").add(OptionNumber::UriPath, "mc-sender");
        request.add(OptionNumber::UriQuery, "token=" + toHex(asBytes(plan().fetch_token())).toStdString());
        m_subscription.registerAt(now.running + coap::Client::maxTransmitWait + 10s);
        m_fetch = std::make_unique<exchange::Transfer>(
            m_subscription.session, request, 4096, [this](const Result<coap::Message>& response, Now then) {
                if (response && coap::isSuccess(response->code))
                    takeGroupData(response->payload, false, then);
                else
                    m_subscription.retry(Text::tr("The group's data cannot be fetched: %1")
                                             .arg(response ? coap::answerText(*response) : response.error().message),
                                         then);
            });
        m_fetch->start(now);
    }
}

bool Observer::intercept(const coap::Message& response, Now now)
{
    if (Informative::isIn(response, m_context.config)) {
        takeGroupData(response.payload, false, now);
        return true;
    }
    if (m_group && !m_group->place && !m_group->ticket && !m_subscription.isRegistering()) { // §8
        hear(response, now);
        return true;
    }
    if (coap::isSuccess(response.code)) {
        leaveGroup();
        m_isMulticast = false;
    }
    if (m_subscription.isRegistering())
        m_number.reset();
    return false;
}

void Observer::takeGroupData(ByteView data, bool isHandedOver, Now now)
{
    const Result<> joined = Informative::decode(data).and_then(
        [&](const Informative& informative) { return join(informative, isHandedOver, now); });
    if (joined)
        return;
    m_context.observationLog.reject(m_id, Text::tr("Informative response: %1").arg(joined.error().message), now);
    m_subscription.retry(Text::tr("The group observation is not joined. %1").arg(joined.error().message), now);
}

Result<NotificationVerifier::Keys> Observer::keysFor(const Informative& informative, bool isHandedOver) const
{
    const auto groupId = NotificationVerifier::groupIdOf(informative);
    const std::string& wanted = plan().oscore_group();
    if (!groupId)
        return wanted.empty() ? Result<NotificationVerifier::Keys>()
                              : fail(Text::tr("It is not protected with Group OSCORE."));
    if (!isHandedOver && plan().oscore().empty() && plan().dtls().empty())
        return fail(Text::tr("It is protected, so the registration needs OSCORE or DTLS too."));
    const std::string name = m_context.keyring.groupWith(*groupId);
    if (NotificationVerifier::Keys keys = m_context.keyring.group(name); keys && (wanted.empty() || wanted == name))
        return keys;
    return fail(Text::tr("It needs the present keys of the OSCORE group “%1”, with the identifier %2. Import its file.")
                    .arg(toText(wanted.empty() ? informative.oscoreGroup : wanted), toHex(*groupId)));
}

Result<> Observer::join(const Informative& informative, bool isHandedOver, Now now)
{
    coap::Message registration = m_subscription.registration();
    m_subscription.session.route().target.addTo(registration);
    const auto verifier = keysFor(informative, isHandedOver).and_then([&](const NotificationVerifier::Keys& keys) {
        return NotificationVerifier::open(informative, registration, keys);
    });
    if (!verifier)
        return fail(verifier);

    api::Observation& stored = m_context.observationLog.edit(m_id);
    const api::GroupObservation described = describe(informative, verifier->phantom());
    const bool isSame = m_group && m_group->verifier.continues(*verifier);
    Group group = isSame ? *m_group : Group{*verifier};
    if (!isSame && described.group_id() == stored.group().group_id() &&
        described.phantom_request() == stored.group().phantom_request())
        group.verifier.refuseBelow(stored.sequence());
    if (!group.hasNews) // The server may have started again, with the same token and lower numbers.
        group.verifier.forgetOrder();
    group.ending = informative.ending;

    // Only a trial with a fresh order tells a forged last_notif from one that has been overtaken.
    const auto last =
        informative.last ? NotificationVerifier(*verifier).accept(*informative.last, now) : fail(QString());
    if (informative.last && !last)
        m_context.observationLog.reject(m_id, Text::tr("last_notif: %1").arg(last.error().message), now);
    if (const Result<> tuned = tune(group, informative, now); !tuned)
        return tuned;
    m_group = std::move(group);
    if (!isSame) {
        m_number.reset();
        m_context.observationLog.log(m_id, api::Notice::NOTE,
                                     Text::tr("Joined the group observation at %1, with the token %2.")
                                         .arg(toText(described.group()), toHex(informative.transport.token)),
                                     now);
    }
    const bool isOldNews = isHandedOver && stored.has_last();
    *stored.mutable_group() = described;
    stored.set_mode(api::Observation::GROUP);
    stored.set_problem({});
    if (verifier->keys())
        stored.set_protection(api::Observation::GROUP_OSCORE);
    if (!isHandedOver)
        stored.mutable_plan()->clear_group_data();
    stored.mutable_plan()->clear_fetch_token();

    m_isMulticast = false;
    if (last && m_group->verifier.accept(*informative.last, now) && !isOldNews)
        deliver(*last, now);
    if (m_group && !m_group->place) // A proxy has Observe values of its own.
        m_group->verifier.forgetOrder();
    m_subscription.expectNewsWithin(
        coap::maxAgeOf(last.value_or(coap::Message())) + informative.nextNotBefore.value_or(0s), now);
    return {};
}

Result<> Observer::tune(Group& group, const Informative& informative, Now now)
{
    const keyring::ServerRoute& route = m_subscription.session.route();
    if (!route.proxy) {
        m_subscription.forgetRegistration();
        if (group.place)
            return {};
        return m_context.demux
            .listen({informative.transport, std::bind_front(&Observer::hear, this)}, plan().interface())
            .map([&](const MulticastDemux::Place& place) { group.place = place; });
    }
    if (route.oscore.empty() && plan().group_data().empty() && !plan().has_fetch_token())
        return {}; // The proxy has read the informative response, and uses the registration's token.

    coap::Message ticket = informative.phantom.value_or(group.verifier.phantom()); // §9.2
    ticket.type = coap::Type::Confirmable;
    ticket.token.clear();
    coap::Uri{route.target.isSecure, route.target.host, route.target.port}.addForProxy(ticket);
    ticket.set(OptionNumber::Observe, 0)
        .add(m_context.config.listenOption, asText(informative.transport.encode(informative.encoding)));
    m_subscription.forgetRegistration();
    group.ticket = m_subscription.session.ask(
        {ticket, true, true, true,
         [this](const Result<coap::Message>& response, Now then) {
             // The proxy cannot verify anything, so it forgets the ticket at whatever looks like the end.
             if (!response || !response->has(OptionNumber::Observe))
                 m_subscription.registerBy(then.running + 5s + m_context.client.randomUpTo(m_context.config.leisure));
             if (response && response->code > coap::Code::Content && response->code != coap::Code::ServiceUnavailable)
                 m_context.observationLog.setProblem(
                     m_id, Text::tr("The proxy answers %1.").arg(coap::answerText(*response)), then);
             else
                 hear(response, then);
         }},
        now);
    return {};
}

void Observer::hear(const Result<coap::Message>& envelope, Now now)
{
    const auto notification =
        envelope.and_then([&](const coap::Message& message) { return m_group->verifier.accept(message, now); });
    if (!notification) {
        m_context.observationLog.reject(m_id, notification.error().message, now);
    } else if (notification->has(OptionNumber::Observe)) {
        m_group->hasNews = true;
        m_isMulticast = m_group->place != nullptr;
        if (const auto wait = drawConfirmation(*notification, m_context.config, m_context.client.random()))
            m_group->confirmAt = earliest(m_group->confirmAt, now.running + *wait);
        deliver(*notification, now);
    } else {
        leaveGroup();
        m_context.observationLog.log(
            m_id, api::Notice::NOTE,
            Text::tr("The server has ended the group observation with %1.").arg(coap::answerText(*notification)), now);
        m_subscription.forgetRegistration();
        m_subscription.registerAt(now.running + m_context.client.randomUpTo(m_context.config.leisure));
    }
}

void Observer::deliver(const coap::Message& notification, Now now)
{
    m_context.observationLog.edit(m_id).set_sequence(m_group->verifier.nextPartialIv());
    m_subscription.deliver(notification, now);
    if (m_group && m_group->ending > now.wall)
        m_subscription.registerBy(now.running + (*m_group->ending - now.wall) +
                                  m_context.client.randomUpTo(m_context.config.leisure));
}

void Observer::record(const coap::Message& value, Now now)
{
    api::Observation& stored = m_context.observationLog.edit(m_id);
    const auto number = value.unsignedValue(OptionNumber::Observe);
    if (const auto before = std::exchange(m_number, number); before && number) {
        // A server need not count by one, so a jump is only a gap where it has been seen to.
        const std::uint32_t step = (*number - *before) & 0xFFFFFF;
        m_countsByOne |= step == 1 && plan().proxy().empty();
        if (m_countsByOne && step > 1 && step <= 1000) {
            stored.set_missed(stored.missed() + step - 1);
            m_context.observationLog.log(m_id, api::Notice::GAP,
                                         Text::tr("%Ln notification(s) missed", nullptr, static_cast<int>(step - 1)),
                                         now);
        }
    }
    if (!m_group)
        stored.set_mode(number ? api::Observation::UNICAST : api::Observation::POLLING);
    stored.set_problem({});
    m_context.observationLog.logValue(m_id, value, m_isMulticast, now);
}

void Observer::leaveGroup()
{
    api::Observation& stored = m_context.observationLog.edit(m_id);
    stored.set_protection(!plan().oscore().empty()
                              ? api::Observation::OSCORE
                              : (plan().dtls().empty() ? api::Observation::NONE : api::Observation::DTLS));
    stored.clear_group();
    if (!m_group)
        return;
    m_group.reset();
    m_number.reset();
    stored.set_mode(api::Observation::WAITING);
    stored.mutable_plan()->clear_group_data();
}

void Observer::leave(Now now)
{
    m_hasBegun = true;
    leaveGroup();
    m_fetch.reset();
    m_subscription.leave(now);
}

void Observer::noteNewKeys(Now now)
{
    const NotificationVerifier::Keys keys = m_group ? m_group->verifier.keys() : nullptr;
    const bool isOutdated = keys && m_context.keyring.group(m_context.keyring.groupWith(keys->groupId())) != keys;
    if (isOutdated)
        leaveGroup();
    if (isOutdated || !m_context.observationLog.at(m_id).problem().empty())
        m_subscription.registerBy(now.running + 500ms); // Their first limit is stored by then.
}

} // namespace meshdeck::observe
