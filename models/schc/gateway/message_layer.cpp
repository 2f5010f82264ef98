#include "models/schc/gateway/message_layer.h"
#include "models/protocol/coap/no_response.h"

namespace meshdeck::gateway {

using coap::Type;

void MessageLayer::giveUp(const coap::AddressedMessage& addressed, const coap::Client::Failure& failure, Now now)
{
    if (addressed.peer.channel != 0)
        m_client.fail(addressed, failure, now);
    else
        m_hooks.onLost(addressed.peer, failure.isTimeout ? std::nullopt : std::optional(addressed.message.token));
}

void MessageLayer::send(coap::AddressedMessage addressed, Now now)
{
    if (addressed.peer.channel == 0)
        addressed.message.id = m_nextId++;
    else // A channel has one request outstanding, so an earlier one has been given up.
        close(addressed.peer.channel);
    const bool isRepeated = addressed.message.type == Type::Confirmable && !addressed.once;
    const Result<> sent = isRepeated && m_pending.size() >= maxPending
                              ? fail(ErrorCode::Limit, Text::tr("Too many messages wait for compressed devices."))
                              : m_hooks.transmit(addressed, now);
    const Duration wait = 2s + m_client.randomUpTo(1s);
    if (!sent)
        giveUp(addressed, {sent.error().message}, now);
    else if (isRepeated)
        m_pending.push_back({std::move(addressed), wait, now.running + wait});
}

void MessageLayer::answer(const coap::AddressedMessage& request, Now now)
{
    std::optional<coap::Message> response = m_hooks.onRequest(request);
    if (response &&
        (response->code == coap::Code::Empty || coap::NoResponse::of(request.message).suppresses(response->code)))
        response.reset();
    const bool isConfirmable = request.message.type == Type::Confirmable;
    coap::Message sent = response.value_or(coap::Message());
    sent.type = isConfirmable ? Type::Acknowledgement : Type::NonConfirmable;
    sent.id = isConfirmable ? request.message.id : m_nextId++;
    sent.token = response ? request.message.token : Bytes();
    if (response || isConfirmable)
        std::ignore = m_hooks.transmit({request.peer, sent}, now);
}

void MessageLayer::receive(const coap::AddressedMessage& addressed, Now now)
{
    const coap::Message& message = addressed.message;
    const bool isById = message.type == Type::Acknowledgement || message.type == Type::Reset;
    if (coap::isRequest(message.code)) {
        if (!isById)
            answer(addressed, now);
        return;
    }
    const auto pending = std::ranges::find_if(m_pending, [&](const Pending& each) {
        const coap::Message& sent = each.addressed.message;
        return each.addressed.peer.address == addressed.peer.address &&
               each.addressed.peer.channel == addressed.peer.channel &&
               (isById ? sent.id == message.id : coap::isRequest(sent.code) && sent.token == message.token);
    });
    if (pending != m_pending.end()) {
        const coap::AddressedMessage sent = std::move(pending->addressed);
        m_pending.erase(pending);
        if (message.type == Type::Reset)
            giveUp(sent, {Text::tr("The server rejects the request with a reset.")}, now);
    }
    const bool isWanted = message.code != coap::Code::Empty && m_client.receive(addressed, now);
    if (!isById && (!isWanted || message.type == Type::Confirmable))
        std::ignore = m_hooks.transmit(
            {addressed.peer, {isWanted ? Type::Acknowledgement : Type::Reset, coap::Code::Empty, message.id}}, now);
}

void MessageLayer::close(std::uint32_t channel)
{
    std::erase_if(m_pending, [channel](const Pending& pending) { return pending.addressed.peer.channel == channel; });
}

Deadline MessageLayer::advance(Now now)
{
    constexpr int maxRetransmissions = 4;
    std::list<Pending> lost;
    Deadline next;
    for (auto pending = m_pending.begin(); pending != m_pending.end();) {
        if (pending->due <= now.running) {
            if (pending->retransmissions++ == maxRetransmissions) {
                lost.splice(lost.end(), m_pending, pending++);
                continue;
            }
            pending->wait *= 2;
            pending->due = now.running + pending->wait;
            std::ignore = m_hooks.transmit(pending->addressed, now);
        }
        next = earliest(next, pending++->due);
    }
    for (const Pending& pending : lost)
        giveUp(pending.addressed, {Text::tr("There is no answer."), true}, now);
    return next;
}

} // namespace meshdeck::gateway
