#include "models/observe/observable_resource.h"

#include "models/base/text.h"
#include "models/protocol/coap/block.h"
#include "models/protocol/coap/uri.h"

namespace meshdeck::observe {

using coap::OptionNumber;

ObservableResource::ObservableResource(const ObserveContext& context, std::uint64_t id)
    : observerList(context.outbox, context.responder), m_context(context), m_id(id)
{
}

coap::Message ObservableResource::representation(const coap::Message& request) const
{
    coap::Message response = request.response(coap::Code::Content);
    response.set(OptionNumber::ContentFormat, publication().content_format())
        .set(OptionNumber::MaxAge, static_cast<std::uint32_t>(maxAge().count()));
    return coap::withBlockOf(asBytes(publication().payload()), request, response);
}

coap::Message ObservableResource::notification(const coap::Message& request)
{
    return representation(request).set(OptionNumber::Observe, record().sequence() & 0xFFFFFF);
}

coap::Message ObservableResource::phantom() const
{
    coap::Message request{coap::Type::NonConfirmable, coap::Code::Get};
    coap::Uri::parse("coap://[::1]" + toText(publication().path()))->addTo(request);
    return request.set(OptionNumber::Observe, 0);
}

std::optional<coap::Message> ObservableResource::guard(const coap::Message& request, const pm::Caller& caller) const
{
    if (request.code != coap::Code::Get)
        return request.response(coap::Code::MethodNotAllowed);
    if (!publication().oscore_group().empty() && caller.identity.empty()) // §6
        return request.refusal(coap::Code::Unauthorized, Text::tr("This resource needs OSCORE or DTLS."));
    return std::nullopt;
}

std::optional<coap::Message> ObservableResource::serve(const coap::Message& request, const pm::Caller& caller,
                                                       bool hasRoom, Now now)
{
    if (auto refusal = guard(request, caller))
        return refusal;
    if (isConfirmation(request, m_context.config)) {
        if (m_onConfirmation)
            m_onConfirmation(caller.peer.address.address);
        else if (m_groupObservation && m_groupObservation->roughCounter.end())
            m_groupObservation->roughCounter.noteConfirmation();
        else
            return std::nullopt;
        m_context.observationLog.edit(m_id).set_packets(record().packets() + 1);
        return std::nullopt;
    }
    const bool isRegistration = request.unsignedValue(OptionNumber::Observe) == 0U &&
                                coap::Block::of(request, OptionNumber::Block2).value_or(coap::Block()).number == 0;
    if (request.has(OptionNumber::Observe))
        observerList.remove(caller.peer, caller.token);
    if (request.unsignedValue(OptionNumber::Accept).value_or(publication().content_format()) !=
        publication().content_format())
        return request.response(coap::Code::NotAcceptable);
    if (!isRegistration || !coap::isSuccess(representation(request).code))
        return representation(request);

    if (!m_groupObservation && m_hasResumed)
        considerGroup(&caller, now);
    if (canJoin(caller, request)) {
        inform(caller, now);
        return std::nullopt;
    }
    if (!hasRoom)
        return representation(request);
    if (observerList.members.empty() && !m_groupObservation)
        m_refreshAt = now.running + maxAge() / 2;
    observerList.add(caller, request);
    save();
    return notification(request);
}

std::optional<GroupAddress> ObservableResource::wantedGroup() const
{
    if (record().stopped())
        return std::nullopt;
    const auto own = GroupAddress::parse(toText(publication().group()));
    return own ? *own : m_context.config.group;
}

Result<GroupObservation::Setup> ObservableResource::setupAt(const std::optional<IpAddress>& local) const
{
    const auto group = wantedGroup();
    const std::string& name = publication().oscore_group();
    const NotificationVerifier::Keys keys = m_context.keyring.group(name);
    if (!group || (!name.empty() && !keys)) // No fault: new keys are ready in a moment.
        return fail(QString());
    return m_context.transport.sourceFor(*group, local).map([&](const Endpoint& source) {
        return GroupObservation::Setup{source, *group, keys, name};
    });
}

/// Notifications must come from the address that the client has asked (§2.3). A request with a query is not the
/// phantom request, and its client would refuse the notifications.
bool ObservableResource::canJoin(const pm::Caller& caller, const coap::Message& request) const
{
    return m_groupObservation && !request.has(coap::OptionNumber::UriQuery) &&
           caller.local.address == m_groupObservation->setup().source.address;
}

void ObservableResource::considerGroup(const pm::Caller* newcomer, Now now)
{
    const std::size_t threshold = publication().has_threshold() ? publication().threshold()
                                                                : static_cast<std::size_t>(m_context.config.threshold);
    const auto group = wantedGroup();
    if (!group)
        return;
    std::map<IpAddress, std::size_t> byAddress;
    const auto count = [&](const pm::Caller& caller) {
        if (const IpAddress& local = caller.local.address;
            !local.isLinkLocal() && local.isV4() == group->endpoint.address.isV4())
            ++byAddress[local];
    };
    for (const auto& [key, member] : observerList.members)
        count(member.caller);
    if (newcomer)
        count(*newcomer);
    const auto most = std::ranges::max_element(byAddress, {}, [](const auto& entry) { return entry.second; });
    if (byAddress.empty() ? threshold > 0 || m_wasDeserted : most->second < threshold)
        return;

    Bytes token;
    const auto isTaken = [&](const auto& entry) { return entry.second.group().token() == asText(token); };
    while (token.empty() || std::ranges::any_of(m_context.observationLog.all(), isTaken))
        token = m_context.client.newToken();
    const auto started =
        setupAt(byAddress.empty() ? std::nullopt : std::optional(most->first))
            .and_then([&](const GroupObservation::Setup& setup) {
                return GroupObservation::start(m_context, setup, token, phantom(), notification(phantom()));
            });
    m_context.observationLog.setProblem(m_id, started ? QString() : started.error().message, now);
    if (!started)
        return;
    m_groupObservation.emplace(*started);
    m_wasDeserted = false;
    m_checkAt = now.running;
    if (observerList.members.empty())
        m_refreshAt = now.running + maxAge() / 2;
    save();
    m_context.observationLog.log(
        m_id, api::Notice::NOTE,
        Text::tr("The group observation begins at %1, with the token %2.").arg(group->toString(), toHex(token)), now);
}

void ObservableResource::inform(const pm::Caller& caller, Now now)
{
    coap::Message response{.code = coap::Code::ServiceUnavailable,
                           .payload = m_groupObservation->informative().encode()};
    response.set(OptionNumber::ContentFormat, static_cast<std::uint32_t>(m_context.config.informativeFormat))
        .set(OptionNumber::MaxAge, 0);
    observerList.send(caller, response, now);
    m_groupObservation->roughCounter.noteNewObserver();
    m_context.observationLog.edit(m_id).set_group_observers(m_groupObservation->roughCounter.estimate());
}

void ObservableResource::resume(Now now)
{
    const std::string& keys = publication().oscore_group();
    if (!keys.empty() && !m_context.keyring.group(keys))
        return;
    m_hasResumed = true;
    if (record().has_group()) {
        // Past any that was sent but not yet stored.
        m_context.observationLog.edit(m_id).set_sequence(record().sequence() + 2);
        const auto resumed =
            Informative::decode(asBytes(record().group().data())).and_then([&](const Informative& stored) {
                return setupAt(stored.transport.server.address).and_then([&](const GroupObservation::Setup& setup) {
                    return GroupObservation::resume(m_context, setup, stored, phantom(), record().group_observers());
                });
            });
        if (resumed)
            m_groupObservation.emplace(*resumed);
        else
            m_context.observationLog.log(
                m_id, api::Notice::NOTE,
                Text::tr("The earlier group observation cannot go on. %1").arg(resumed.error().message), now);
        m_refreshAt = now.running;
    }
    save();
}

void ObservableResource::endGroup(const QString& why, Now now)
{
    if (!m_groupObservation)
        return;
    const Result<> told = m_groupObservation->cancel();
    m_groupObservation.reset();
    m_isCountAskedFor = false;
    save();
    m_context.observationLog.log(
        m_id, api::Notice::NOTE,
        (Text::tr("The group observation ends: %1").arg(why) + ' ' + (told ? QString() : told.error().message))
            .trimmed(),
        now);
}

void ObservableResource::notifyAll(Now now)
{
    api::Observation& stored = m_context.observationLog.edit(m_id);
    const bool isOnlyForCount = !m_hasNews && now.running < m_refreshAt;
    stored.set_sequence(stored.sequence() + 1);
    for (const auto& [key, member] : observerList.members)
        observerList.send(member.caller, notification(member.request), now);
    auto reached = static_cast<double>(observerList.members.size());
    stored.set_packets(stored.packets() + observerList.members.size());

    coap::Message sent = notification(phantom());
    if (m_groupObservation) {
        const auto divider =
            m_onConfirmation ? std::nullopt : m_groupObservation->roughCounter.nextDivider(m_isCountAskedFor, now);
        m_isCountAskedFor = false;
        if (divider)
            sent.set(m_context.config.dividerOption, *divider);
        const Result<> done = m_groupObservation->notify(sent);
        m_context.observationLog.setProblem(m_id, done ? QString() : done.error().message, now);
        stored.set_packets(stored.packets() + (done ? 1 : 0));
        reached += done ? m_groupObservation->roughCounter.estimate() : 0;
    }
    stored.set_unicast_packets(stored.unicast_packets() +
                               (isOnlyForCount ? 0 : static_cast<std::uint64_t>(std::llround(reached))));
    m_hasNews = false;
    m_notifiedAt = now.running;
    m_refreshAt = now.running + maxAge() / 2; // So that one may be lost without the whole group registering again.
    save();
    m_context.observationLog.logValue(m_id, sent, m_groupObservation.has_value(), now);
}

void ObservableResource::finishCount(Now now)
{
    const RoughCounter::Outcome outcome = m_groupObservation->roughCounter.finish();
    save();
    m_context.observationLog.log(m_id, api::Notice::COUNT,
                                 Text::tr("One in %1 was asked, and %2 confirmed. The estimate is %3.")
                                     .arg(formatCount(std::uint64_t{1} << outcome.divider))
                                     .arg(outcome.confirmations)
                                     .arg(std::llround(record().group_observers())),
                                 now);
    m_wasDeserted = outcome.isDeserted;
    if (outcome.isDeserted)
        endGroup(Text::tr("nobody hears it."), now);
}

Deadline ObservableResource::advance(Now now)
{
    if (!m_hasResumed)
        resume(now);
    if (!m_hasResumed)
        return {};
    if (m_groupObservation && m_groupObservation->roughCounter.end() &&
        *m_groupObservation->roughCounter.end() <= now.running)
        finishCount(now);
    if (now.running >= m_checkAt) {
        if (m_groupObservation && setupAt(m_groupObservation->setup().source.address) != m_groupObservation->setup())
            endGroup(record().stopped() ? Text::tr("it is cancelled.")
                                        : Text::tr("its addresses or keys have changed."),
                     now);
        if (!m_groupObservation)
            considerGroup(nullptr, now);
        int moved = 0; // A few at a time, since each is a confirmable message into the mesh.
        for (auto member = observerList.members.begin();
             m_groupObservation && member != observerList.members.end() && moved < 4;) {
            if (const auto current = member++; canJoin(current->second.caller, current->second.request)) {
                inform(observerList.members.extract(current).mapped().caller, now);
                ++moved;
            }
        }
        m_checkAt = now.running + (moved > 0 ? 100ms : 1s);
        if (record().unicast_observers() != observerList.members.size())
            save();
    }

    const auto dueAt = [&]() -> Deadline {
        const bool isHeard = m_groupObservation || !observerList.members.empty();
        if (!isHeard)
            return m_hasNews ? now.running : Deadline();
        return std::max(m_hasNews || m_isCountAskedFor ? now.running : m_refreshAt, nextNotificationAt());
    };
    if (const Deadline due = dueAt(); due && *due <= now.running)
        notifyAll(now);
    return earliest(earliest(dueAt(), m_checkAt),
                    m_groupObservation ? m_groupObservation->roughCounter.end() : Deadline());
}

void ObservableResource::noteChange(bool isNewValue, Now now)
{
    m_hasNews |= isNewValue;
    m_wasDeserted = false;
    m_checkAt = now.running;
    if (!publication().oscore_group().empty()) {
        std::erase_if(observerList.members, [&](const auto& entry) {
            const auto refusal = guard(entry.second.request, entry.second.caller);
            if (refusal)
                observerList.send(entry.second.caller, *refusal, now);
            return refusal.has_value();
        });
    }
    if (!m_groupObservation && observerList.members.empty() &&
        m_hasNews) { // Nobody is told, so there is nothing to space out.
        m_hasNews = false;
        m_context.observationLog.edit(m_id).set_sequence(record().sequence() + 1);
        m_context.observationLog.logValue(m_id, notification(phantom()), false, now);
    }
}

bool ObservableResource::countNow()
{
    m_isCountAskedFor = m_groupObservation && !m_onConfirmation && !m_groupObservation->roughCounter.end();
    save();
    return m_isCountAskedFor;
}

void ObservableResource::passConfirmationsTo(std::function<void(const IpAddress&)> listener)
{
    m_onConfirmation = std::move(listener);
    m_isCountAskedFor = false;
    if (m_groupObservation)
        m_groupObservation->roughCounter.abandon();
    save();
}

Result<> ObservableResource::askGroup(std::uint32_t divider, Now now)
{
    if (!m_groupObservation)
        return fail(ErrorCode::Conflict, Text::tr("The group observation has ended."));
    api::Observation& stored = m_context.observationLog.edit(m_id);
    stored.set_sequence(stored.sequence() + 1);
    stored.set_packets(stored.packets() + 1);
    m_notifiedAt = now.running;
    Result<> sent = m_groupObservation->notify(notification(phantom()).set(m_context.config.dividerOption, divider));
    save();
    return sent;
}

void ObservableResource::withdraw(Now now)
{
    endGroup(Text::tr("it is removed."), now);
    for (const auto& [key, member] : std::exchange(observerList.members, {}))
        observerList.send(member.caller, {.code = coap::Code::NotFound}, now);
}

void ObservableResource::save()
{
    api::Observation& stored = m_context.observationLog.edit(m_id);
    stored.set_mode(m_groupObservation ? api::Observation::GROUP : api::Observation::UNICAST);
    stored.set_unicast_observers(static_cast<std::uint32_t>(observerList.members.size()));
    stored.set_group_observers(m_groupObservation ? m_groupObservation->roughCounter.estimate() : 0);
    stored.set_counting(m_groupObservation && (m_isCountAskedFor || m_groupObservation->roughCounter.end()));
    if (m_groupObservation)
        *stored.mutable_group() = m_groupObservation->described();
    else if (m_hasResumed)
        stored.clear_group();
}

} // namespace meshdeck::observe
