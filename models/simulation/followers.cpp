#include "models/simulation/followers.h"

namespace meshdeck::simulation {

void Followers::follow(std::uint32_t device, const Interest& interest, Duration within, Now now)
{
    Follower& follower = m_followers[device];
    follower = {interest};
    follower.token = oscore::partialIvOf(m_world.rng.bits() & 0xFFFFFF);
    follower.nextId = static_cast<std::uint16_t>(m_world.rng.bits());
    follower.registerAt = wakeAt(device, now.running + m_world.rng.between(0ms, within));
    if (auto context = interest.oscore ? oscore::SecurityContext::derive(*interest.oscore, 0) : fail(QString())) {
        follower.context = std::move(*context);
        follower.context->sequence().noteStoredLimit(oscore::Sequence::end); // Its keys last for one run.
    }
}

coap::Message Followers::registrationOf(const Follower& follower)
{
    coap::Message request{coap::Type::Confirmable, coap::Code::Get, 0, follower.token};
    for (const std::string& part : follower.interest.path)
        request.add(coap::OptionNumber::UriPath, part);
    return request.set(coap::OptionNumber::Observe, 0);
}

void Followers::wake(std::uint32_t device, Now now)
{
    const auto found = m_followers.find(device);
    if (found == m_followers.end())
        return;
    Follower& follower = found->second;
    const auto ask = [&](coap::Message request) {
        request.id = follower.nextId++;
        if (!follower.echo.empty())
            request.add(coap::OptionNumber::Echo, std::exchange(follower.echo, {}));
        const auto sealed =
            follower.context ? *follower.context->protectRequest(request) : oscore::SecurityContext::Exchange{request};
        send(device, follower.interest.server, sealed.message, now);
        return sealed.binding;
    };
    if (follower.confirmAt && *follower.confirmAt <= now.running) {
        follower.confirmAt.reset();
        ask(observe::confirmationOf(registrationOf(follower), m_config));
    }
    if (follower.registerAt <= now.running) {
        follower.binding = ask(registrationOf(follower));
        follower.registerAt = now.running + m_world.rng.between(8s, 12s);
    }
    wakeAt(device, *earliest(follower.registerAt, follower.confirmAt));
}

void Followers::receive(std::uint32_t device, const Endpoint& peer, const coap::Message& message, Now now)
{
    const auto found = m_followers.find(device);
    if (found == m_followers.end() || message.code == coap::Code::Empty)
        return;
    Follower& follower = found->second;
    if (peer == follower.interest.server && message.token == follower.token) {
        if (message.type == coap::Type::Confirmable) {
            send(device, peer, {coap::Type::Acknowledgement, coap::Code::Empty, message.id}, now);
            if (follower.lastId == message.id)
                return;
            follower.lastId = message.id;
        }
        if (const auto plain = follower.context ? follower.context->verifyResponse(message, follower.binding) : message)
            takeResponse(device, *plain, now);
        return;
    }
    const bool isOfGroup =
        follower.verifier && peer == follower.transport.server && message.token == follower.transport.token;
    const auto notification = isOfGroup ? follower.verifier->accept(message, now) : fail(QString());
    if (notification && coap::isSuccess(notification->code)) {
        takeValue(device, *notification, now);
        if (const auto wait = observe::drawConfirmation(*notification, m_config, [this] { return m_world.rng.bits(); }))
            follower.confirmAt = wakeAt(device, now.running + *wait);
    } else if (notification) {
        follower.verifier.reset();
        follower.registerAt = wakeAt(device, now.running + m_world.rng.between(0ms, m_config.leisure));
    }
}

void Followers::takeResponse(std::uint32_t device, const coap::Message& response, Now now)
{
    Follower& follower = m_followers.at(device);
    if (response.has(coap::OptionNumber::Echo))
        follower.echo = response.values(coap::OptionNumber::Echo).front();
    if (coap::isSuccess(response.code)) {
        follower.verifier.reset();
        takeValue(device, response, now);
        return;
    }
    const auto informative = observe::Informative::isIn(response, m_config)
                                 ? observe::Informative::decode(response.payload)
                                 : fail(QString());
    const auto verifier = informative.and_then([&](const observe::Informative& given) {
        return observe::NotificationVerifier::open(given, registrationOf(follower), follower.interest.groupKeys);
    });
    if (!verifier) {
        follower.registerAt = wakeAt(device, now.running + m_world.rng.between(8s, 12s));
        return;
    }
    follower.verifier = *verifier;
    follower.transport = informative->transport;
    m_groups[follower.transport.group] = follower.transport.server.address;
    if (const auto last = follower.verifier->accept(informative->last.value_or(coap::Message()), now))
        takeValue(device, *last, now);
}

void Followers::takeValue(std::uint32_t device, const coap::Message& notification, Now now)
{
    Follower& follower = m_followers.at(device);
    follower.value = notification.payload;
    follower.registerAt = wakeAt(device, now.running + coap::maxAgeOf(notification) + m_world.rng.between(5s, 15s));
}

std::vector<std::uint32_t> Followers::membersOf(const Endpoint& group) const
{
    std::vector<std::uint32_t> members;
    for (const auto& [device, follower] : m_followers) {
        if (follower.verifier && follower.transport.group == group)
            members.push_back(device);
    }
    return members;
}

std::map<Bytes, std::size_t> Followers::values() const
{
    std::map<Bytes, std::size_t> counts;
    for (const auto& [device, follower] : m_followers) {
        if (follower.value)
            ++counts[*follower.value];
    }
    return counts;
}

} // namespace meshdeck::simulation
