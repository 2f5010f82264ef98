#include "models/schc/gateway/messenger.h"

namespace meshdeck::gateway {

using coap::Type;

void Messenger::giveUp(const coap::Parcel& parcel, const coap::Client::Failure& failure, Now now)
{
    if (parcel.peer.channel != 0)
        m_client.fail(parcel, failure, now);
    else
        m_hooks.onLost(parcel.peer, failure.isTimeout ? std::nullopt : std::optional(parcel.message.token));
}

void Messenger::send(coap::Parcel parcel, Now now)
{
    if (parcel.peer.channel == 0)
        parcel.message.id = m_nextId++;
    else // A channel has one request outstanding, so an earlier one has been given up.
        close(parcel.peer.channel);
    const bool isRepeated = parcel.message.type == Type::Confirmable && !parcel.once;
    const Result<> sent = isRepeated && m_pending.size() >= maxPending
                              ? fail(Text::tr("Too many messages wait for compressed devices."))
                              : m_hooks.transmit(parcel, now);
    const Duration wait = 2s + m_client.randomUpTo(1s);
    if (!sent)
        giveUp(parcel, {sent.error().message}, now);
    else if (isRepeated)
        m_pending.push_back({std::move(parcel), wait, now.running + wait});
}

void Messenger::answer(const coap::Parcel& request, Now now)
{
    std::optional<coap::Message> response = m_hooks.onRequest(request);
    const std::uint32_t unwanted = request.message.unsignedValue(coap::OptionNumber::NoResponse).value_or(0);
    if (response && (response->code == coap::Code::Empty ||
                     (unwanted << 1 >> (static_cast<unsigned>(response->code) >> 5) & 1) != 0)) // RFC 7967
        response.reset();
    const bool isConfirmable = request.message.type == Type::Confirmable;
    coap::Message sent = response.value_or(coap::Message());
    sent.type = isConfirmable ? Type::Acknowledgement : Type::NonConfirmable;
    sent.id = isConfirmable ? request.message.id : m_nextId++;
    sent.token = response ? request.message.token : Bytes();
    if (response || isConfirmable)
        std::ignore = m_hooks.transmit({request.peer, sent}, now);
}

void Messenger::receive(const coap::Parcel& parcel, Now now)
{
    const coap::Message& message = parcel.message;
    const bool isById = message.type == Type::Acknowledgement || message.type == Type::Reset;
    if (coap::isRequest(message.code)) {
        if (!isById)
            answer(parcel, now);
        return;
    }
    const auto pending = std::ranges::find_if(m_pending, [&](const Pending& each) {
        const coap::Message& sent = each.parcel.message;
        return each.parcel.peer.address == parcel.peer.address && each.parcel.peer.channel == parcel.peer.channel &&
               (isById ? sent.id == message.id : coap::isRequest(sent.code) && sent.token == message.token);
    });
    if (pending != m_pending.end()) {
        const coap::Parcel sent = std::move(pending->parcel);
        m_pending.erase(pending);
        if (message.type == Type::Reset)
            giveUp(sent, {Text::tr("The server rejects the request with a reset.")}, now);
    }
    const bool isWanted = message.code != coap::Code::Empty && m_client.receive(parcel, now);
    if (!isById && (!isWanted || message.type == Type::Confirmable))
        std::ignore = m_hooks.transmit(
            {parcel.peer, {isWanted ? Type::Acknowledgement : Type::Reset, coap::Code::Empty, message.id}}, now);
}

void Messenger::close(std::uint32_t channel)
{
    std::erase_if(m_pending, [channel](const Pending& pending) { return pending.parcel.peer.channel == channel; });
}

Deadline Messenger::advance(Now now)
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
            std::ignore = m_hooks.transmit(pending->parcel, now);
        }
        next = earliest(next, pending++->due);
    }
    for (const Pending& pending : lost)
        giveUp(pending.parcel, {Text::tr("There is no answer."), true}, now);
    return next;
}

} // namespace meshdeck::gateway
