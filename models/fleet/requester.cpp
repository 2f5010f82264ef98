#include "models/fleet/requester.h"

#include "models/csmp/tlvs.pb.h"

namespace meshdeck::fleet {
namespace {

constexpr Duration identityLifetime = 1min;

QString notInInventory(Eui64 eid)
{
    return Text::tr("%1 is not in the inventory.").arg(eid.toString());
}

} // namespace

Requester::Requester(Fleet& fleet, const Policy& policy, Signers& signers, Outbox& outbox, std::uint16_t firstMessageId)
    : m_fleet(fleet), m_policy(policy), m_signers(signers), m_outbox(outbox), m_nextMessageId(firstMessageId)
{
    fleet.listen([this](const Device& device, const Heard& heard) { takeLateAnswer(device, heard); });
}

Result<> Requester::send(Request request, Now now)
{
    const Eui64 eid = request.eid;
    const Device* device = m_fleet.find(eid);
    if (!device)
        return fail(notInInventory(eid));
    if (!device->wasHeard())
        return fail(Text::tr("%1 has never registered, so its address is unknown.").arg(eid.toString()));
    if (m_waiting >= maxWaiting || (isBusyWith(eid) && m_conversations[eid].requests.size() >= maxWaitingPerDevice))
        return fail(Text::tr("Too many requests are waiting for an answer. Try again in a moment."));
    std::deque<Request>& requests = m_conversations[eid].requests;
    requests.push_back(std::move(request));
    ++m_waiting;
    if (requests.size() == 1)
        transmit(eid, now);
    return {};
}

void Requester::postAll(Eui64 eid, std::vector<Bytes> payloads, int attempts, const Done& done, Now now)
{
    const coap::Message message = coap::request({}, coap::Code::Post, "c", std::move(payloads.front()));
    payloads.erase(payloads.begin());
    const auto next = [=, this](const Result<coap::Message>& response, Now then) {
        if (response && coap::isSuccess(response->code) && !payloads.empty())
            postAll(eid, payloads, attempts, done, then);
        else
            done(response, then);
    };
    if (const auto sent = send({.eid = eid, .message = message, .done = next, .attempts = attempts}, now); !sent)
        done(fail(sent), now);
}

void Requester::takeLateAnswer(const Device& device, const Heard& heard)
{
    const auto conversation = m_conversations.find(device.eid);
    if (conversation == m_conversations.end() || conversation->second.asksIdentity || !heard.statement.session)
        return;
    const std::optional<Late>& late = conversation->second.requests.front().late;
    const auto isAsked = [&](const csmp::TlvView& tlv) { return std::ranges::count(late->tlvs, tlv.id) > 0; };
    const auto fits = [&](const csmp::TlvView& tlv) {
        return isAsked(tlv) || tlv.id == csmp::tlv::sessionId || tlv.id == csmp::tlv::currentTime;
    };
    if (late && std::ranges::any_of(heard.statement.tlvs, isAsked) && std::ranges::all_of(heard.statement.tlvs, fits)) {
        forgetExchange(device.eid);
        finish(device.eid, coap::Message{.code = coap::Code::Content, .payload = toBytes(heard.payload)}, heard.now);
    }
}

void Requester::post(const Endpoint& to, coap::Message message)
{
    message.type = coap::Type::NonConfirmable;
    message.id = m_nextMessageId++;
    m_outbox.afterCommit.push_back({.peer = to, .bytes = message.encode()});
}

void Requester::transmit(Eui64 eid, Now now)
{
    const Device* device = m_fleet.find(eid);
    if (!device || !device->wasHeard()) {
        finish(eid, fail(notInInventory(eid)), now);
        return;
    }
    Conversation& conversation = m_conversations[eid];
    const Request& request = conversation.requests.front();
    conversation.server = m_policy.serverOf(device->endpoint);
    conversation.asksIdentity = m_fleet.sharesAddress(*device) && device->identityHoldsTo <= now.running;

    const bool usesNextKey = m_signers.usesNextFor(*device) || (m_signers.next && request.triesNextKey);
    csmp::Signer& signer = usesNextKey ? *m_signers.next : m_signers.present;
    coap::Message message = request.message;
    if (conversation.asksIdentity)
        message =
            coap::request({}, coap::Code::Get, "c").add(coap::OptionNumber::UriPath, csmp::tlv::deviceId.toString());
    else if (message.code == coap::Code::Post)
        message.payload = signer.sign(std::move(message.payload), now.wall, m_policy.clockTolerance);
    const bool isLate = request.late && !conversation.asksIdentity;
    const Seconds delay = isLate ? std::max(request.late->within, 1s) : 0s; // Cisco's agent takes a=0 for 20.
    if (isLate)
        message.add(coap::OptionNumber::UriQuery, "a=" + std::to_string(delay.count()));
    if (isLate && !request.late->to.empty())
        message.add(coap::OptionNumber::UriQuery, "r=" + request.late->to);
    message.type = isLate ? coap::Type::NonConfirmable : coap::Type::Confirmable;
    do {
        message.id = m_nextMessageId++;
        conversation.exchange = {conversation.server.address, message.id};
    } while (!m_exchanges.emplace(conversation.exchange, eid).second);

    ++conversation.attempt;
    conversation.expires = now.running + delay + request.timeout.value_or(m_policy.answerTimeout);
    m_expiries.emplace(conversation.expires, eid);
    (message.code == coap::Code::Get ? m_outbox.atOnce : m_outbox.afterCommit)
        .push_back({.peer = conversation.server, .bytes = message.encode(), .via = device->home});
}

void Requester::forgetExchange(Eui64 eid)
{
    const Conversation& conversation = m_conversations[eid];
    m_exchanges.erase(conversation.exchange);
    m_expiries.erase({conversation.expires, eid});
}

void Requester::finish(Eui64 eid, const Result<coap::Message>& result, Now now)
{
    Conversation& conversation = m_conversations[eid];
    const Done done = std::move(conversation.requests.front().done);
    conversation.requests.pop_front();
    conversation.attempt = 0;
    --m_waiting;
    if (conversation.requests.empty())
        m_conversations.erase(eid);
    else
        transmit(eid, now);
    done(result, now);
}

void Requester::checkIdentity(Eui64 eid, const coap::Message& response, Now now)
{
    const auto tlvs = csmp::splitTlvs(response.payload);
    const auto told = tlvs ? csmp::readLast<csmp::DeviceID>(*tlvs, csmp::tlv::deviceId) : std::nullopt;
    // A device that will not say who it is gets the benefit of the doubt.
    if (const Eui64 there = told ? Eui64::parse(told->id()).value_or(eid) : eid; there != eid) {
        finish(eid,
               fail(Text::tr("Another device, %1, answers at %2, the last known address of %3.")
                        .arg(there.toString(), m_conversations[eid].server.toString(), eid.toString())),
               now);
        return;
    }
    m_fleet.annotate(eid).identityHoldsTo = now.running + identityLifetime;
    m_conversations[eid].attempt = 0;
    transmit(eid, now);
}

bool Requester::receive(const Endpoint& from, const coap::Message& response, Now now)
{
    const auto found = m_exchanges.find({from.address, response.id});
    if (found == m_exchanges.end())
        return false;
    const Eui64 eid = found->second;
    forgetExchange(eid);
    if (!m_fleet.find(eid))
        finish(eid, fail(notInInventory(eid)), now);
    else if (response.type == coap::Type::Reset)
        finish(eid, fail(Text::tr("%1 rejected the request with a CoAP reset.").arg(eid.toString())), now);
    else if (m_conversations[eid].asksIdentity)
        checkIdentity(eid, response, now);
    else
        finish(eid, response, now);
    return true;
}

void Requester::advance(Now now)
{
    while (!m_expiries.empty() && m_expiries.begin()->first <= now.running) {
        const Eui64 eid = m_expiries.begin()->second;
        forgetExchange(eid);
        const Conversation& conversation = m_conversations[eid];
        if (const auto& late = conversation.requests.front().late;
            late && !late->to.empty() && !conversation.asksIdentity) {
            finish(eid, coap::Message(), now);
            continue;
        }
        if (conversation.attempt < conversation.requests.front().attempts) {
            transmit(eid, now);
            continue;
        }
        finish(eid,
               fail(Text::tr("%1 did not answer at %2 after %n attempt(s).", nullptr, conversation.attempt)
                        .arg(eid.toString(), conversation.server.toString())),
               now);
    }
}

Deadline Requester::deadline() const
{
    return m_expiries.empty() ? Deadline() : m_expiries.begin()->first;
}

} // namespace meshdeck::fleet
