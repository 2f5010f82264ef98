#include "models/fleet/csmp_client.h"

#include "models/protocol/csmp/base_path.h"
#include "models/protocol/csmp/tlvs.pb.h"

namespace meshdeck::fleet {
namespace {

constexpr Duration identityLifetime = 1min;
constexpr Duration longestRoundTrip = 10min;
/// The least that a sleepy device is taken to need. A quick answer only shows that it was about to wake.
constexpr Duration usualSleep = 1min;
/// In one PAN. A device's next report tries again, and more would only hold up other requests to those devices.
constexpr std::size_t maxParkedUpkeep = 16;

/// The `a=` of a request. Cisco's agent takes 0 for 20.
Seconds delayOf(const CsmpClient::Late& late)
{
    return std::max(late.within, 1s);
}

QString notInInventory(Eui64 eid)
{
    return Text::tr("%1 is not in the inventory.").arg(eid.toString());
}

} // namespace

coap::Message requestFor(const csmp::TlvId& id)
{
    return coap::request(coap::Type::Confirmable, coap::Code::Get, "c").add(coap::OptionNumber::UriPath, id.toString());
}

CsmpClient::CsmpClient(Fleet& fleet, AirtimeScheduler& airtime, const Policy& policy, Signers& signers,
                       DatagramOutbox& outbox, std::uint16_t firstMessageId)
    : m_fleet(fleet), m_airtime(airtime), m_policy(policy), m_signers(signers), m_outbox(outbox),
      m_nextMessageId(firstMessageId)
{
    fleet.listen(ReportListener::LateAnswers,
                 [this](const Device& device, const Heard& heard) { takeLateAnswer(device, heard); });
}

Result<> CsmpClient::send(Request request, Now now)
{
    const Eui64 eid = request.eid;
    const Device* device = m_fleet.find(eid);
    if (!device)
        return fail(ErrorCode::NotFound, notInInventory(eid));
    if (!device->wasHeard())
        return fail(ErrorCode::Conflict,
                    Text::tr("%1 has never registered, so its address is unknown.").arg(eid.toString()));
    const bool isUrgent = request.sender.pacing == Pacing::Urgent;
    const auto parked = request.sender == upkeep ? m_parked.find({device->panNumber(), upkeep}) : m_parked.end();
    if ((parked != m_parked.end() && parked->second.devices.size() >= maxParkedUpkeep) ||
        m_waiting >= maxWaiting - (isUrgent ? 0 : reservedForUrgent) ||
        (isBusyWith(eid) && m_conversations[eid].requests.size() >= maxWaitingPerDevice))
        return fail(ErrorCode::Limit, Text::tr("Too many requests are waiting for an answer. Try again in a moment."));
    std::deque<Request>& requests = m_conversations[eid].requests;
    requests.push_back(std::move(request));
    ++m_waiting;
    if (requests.size() == 1 || (isUrgent && m_conversations[eid].isParked && requests.front().attempts > 0))
        transmitInTurn(eid, now);
    return {};
}

void CsmpClient::postAll(Eui64 eid, std::vector<Bytes> payloads, int attempts, const Sender& sender, const Done& done,
                         Now now)
{
    const coap::Message message = coap::request({}, coap::Code::Post, "c", std::move(payloads.front()));
    payloads.erase(payloads.begin());
    const auto next = [=, this](const Result<coap::Message>& response, Now then) {
        if (response && coap::isSuccess(response->code) && !payloads.empty())
            postAll(eid, payloads, attempts, sender, done, then);
        else
            done(response, then);
    };
    if (const auto sent =
            send({.eid = eid, .message = message, .done = next, .attempts = attempts, .sender = sender}, now);
        !sent)
        done(fail(sent), now);
}

void CsmpClient::stopRetrying(Eui64 eid)
{
    if (const auto conversation = m_conversations.find(eid); conversation != m_conversations.end())
        conversation->second.requests.front().attempts = conversation->second.isParked ? 0 : 1;
}

void CsmpClient::takeLateAnswer(const Device& device, const Heard& heard)
{
    const auto conversation = m_conversations.find(device.eid);
    if (conversation == m_conversations.end() || conversation->second.asksIdentity ||
        conversation->second.attempt == 0 || !heard.decoded.session)
        return;
    const std::optional<Late>& late = conversation->second.requests.front().late;
    const auto isAsked = [&](const csmp::TlvView& tlv) { return std::ranges::count(late->tlvs, tlv.id) > 0; };
    const auto fits = [&](const csmp::TlvView& tlv) {
        return isAsked(tlv) || tlv.id == csmp::tlv::sessionId || tlv.id == csmp::tlv::currentTime;
    };
    if (late && std::ranges::any_of(heard.decoded.tlvs, isAsked) && std::ranges::all_of(heard.decoded.tlvs, fits)) {
        forgetExchange(device.eid);
        finish(device.eid, coap::Message{.code = coap::Code::Content, .payload = toBytes(heard.payload)}, heard.now);
    }
}

Bytes CsmpClient::encodeForDevice(coap::Message message) const
{
    csmp::moveBelow(m_policy.deviceBasePath, message);
    return message.encode();
}

void CsmpClient::post(const Device& device, coap::Message message)
{
    message.type = coap::Type::NonConfirmable;
    message.id = m_nextMessageId++;
    m_outbox.afterCommit.push_back(
        {.peer = m_policy.serverOf(device.endpoint), .bytes = encodeForDevice(std::move(message)), .via = device.home});
}

void CsmpClient::multicast(const Endpoint& group, coap::Message message)
{
    message.type = coap::Type::NonConfirmable;
    message.id = m_nextMessageId++;
    m_outbox.afterCommit.push_back({.peer = group, .bytes = encodeForDevice(std::move(message))});
}

void CsmpClient::postToSender(const Datagram& from, Bytes payload, Now now)
{
    coap::Message message =
        coap::request(coap::Type::Confirmable, coap::Code::Post, "c",
                      m_signers.present.sign(std::move(payload), now.wall, m_policy.clockTolerance));
    message.id = m_nextMessageId++;
    m_overdue[{from.peer.address, message.id}] = {.sentAt = now.running};
    m_outbox.atOnce.push_back(
        {m_policy.serverOf(from.peer), from.local, encodeForDevice(std::move(message)), from.via});
}

void CsmpClient::refuse(const Datagram& from, const coap::Message& request, coap::Code code)
{
    coap::Message response = request.response(code);
    response.id = m_nextMessageId++;
    m_outbox.atOnce.push_back({from.peer, from.local, response.encode(), from.via});
}

coap::Message CsmpClient::messageFor(const Device& device, const DeviceRequests& conversation, Now now)
{
    if (conversation.asksIdentity)
        return requestFor(csmp::tlv::deviceId);

    const Request& request = conversation.requests.front();
    coap::Message message = request.message;
    if (message.code == coap::Code::Post) {
        if (m_fleet.profileOf(device).vendorLayout == csmp::VendorLayout::Draft)
            message.payload = csmp::inDraftLayout(message.payload);
        const bool usesNextKey = m_signers.usesNextFor(device) || (m_signers.next && request.triesNextKey);
        csmp::Signer& signer = usesNextKey ? *m_signers.next : m_signers.present;
        message.payload = signer.sign(std::move(message.payload), now.wall, m_policy.clockTolerance);
    }
    message.type = request.late ? coap::Type::NonConfirmable : coap::Type::Confirmable;
    if (request.late)
        message.add(coap::OptionNumber::UriQuery, "a=" + std::to_string(delayOf(*request.late).count()));
    if (request.late && !request.late->to.empty())
        message.add(coap::OptionNumber::UriQuery, "r=" + request.late->to);
    return message;
}

void CsmpClient::setExpiry(const Device& device, DeviceRequests& conversation)
{
    const Request& request = conversation.requests.front();
    const Duration roundTrip =
        std::max<Duration>(m_fleet.trackingOf(device).roundTrip, device.isSleepy ? usualSleep : 0s);
    Duration timeout = request.timeout.value_or(std::max<Duration>(m_policy.answerTimeout, roundTrip * 3 / 2));
    if (request.late && !conversation.asksIdentity) // Cisco's agent takes up to twice the time that it is given.
        timeout += 2 * delayOf(*request.late);
    m_expiries.erase({conversation.expires, device.eid});
    conversation.expires = conversation.sentAt + timeout;
    m_expiries.emplace(conversation.expires, device.eid);
}

/// A request that an urgent one waits behind is urgent too.
Sender CsmpClient::senderOf(Eui64 eid) const
{
    const std::deque<Request>& requests = m_conversations.at(eid).requests;
    const auto urgent =
        std::ranges::find(requests, Pacing::Urgent, [](const Request& one) { return one.sender.pacing; });
    return urgent == requests.end() ? requests.front().sender : urgent->sender;
}

Deadline CsmpClient::waitForTurn(std::int32_t pan, const Sender& sender, Now now)
{
    if (const auto parked = m_parked.find({pan, sender}); parked != m_parked.end())
        return std::max(parked->second.due, now.running) + 1ms;
    return m_airtime.waitForTurn(pan, sender, now.running);
}

void CsmpClient::transmitInTurn(Eui64 eid, Now now)
{
    const Device* device = m_fleet.find(eid);
    const PanAndSender key{device ? device->panNumber() : unknownPan, senderOf(eid)};
    const Deadline turn = m_airtime.waitForTurn(key.first, key.second, now.running);
    if (!turn) {
        transmit(eid, now);
        return;
    }
    m_conversations[eid].isParked = true;
    const auto [parked, isNew] = m_parked.try_emplace(key, Parked{.due = *turn});
    parked->second.devices.push_back(eid);
    if (isNew)
        m_parkedByDue.emplace(*turn, key);
}

void CsmpClient::transmitParked(const PanAndSender& key, Now now)
{
    Parked& parked = m_parked.at(key);
    for (; !parked.devices.empty(); parked.devices.pop_front()) {
        const Eui64 eid = parked.devices.front();
        const auto conversation = m_conversations.find(eid);
        if (conversation == m_conversations.end() || !conversation->second.isParked)
            continue;
        if (conversation->second.requests.front().attempts == 0) {
            giveUp(eid, now);
        } else if (const Deadline turn = m_airtime.waitForTurn(key.first, key.second, now.running)) {
            parked.due = *turn;
            m_parkedByDue.emplace(*turn, key);
            return;
        } else {
            transmit(eid, now);
        }
    }
    m_parked.erase(key);
}

void CsmpClient::transmit(Eui64 eid, Now now)
{
    const Device* device = m_fleet.find(eid);
    if (!device || !device->wasHeard()) {
        finish(eid, fail(ErrorCode::NotFound, notInInventory(eid)), now);
        return;
    }
    DeviceRequests& conversation = m_conversations[eid];
    conversation.isParked = false;
    m_airtime.noteAsked(*device, now.running);
    m_airtime.spend(device->panNumber(), senderOf(eid), exchangeCost, now.running);
    conversation.server = m_policy.serverOf(device->endpoint);
    const bool asksIdentity =
        m_fleet.sharesAddress(*device) && m_fleet.trackingOf(*device).identityHoldsTo <= now.running;
    if (conversation.attempt == 0 || asksIdentity != conversation.asksIdentity)
        conversation.question = ++m_lastQuestion;
    conversation.asksIdentity = asksIdentity;

    coap::Message message = messageFor(*device, conversation, now);
    do {
        message.id = m_nextMessageId++;
        conversation.exchange = {conversation.server.address, message.id};
    } while (!m_exchanges.emplace(conversation.exchange, eid).second);
    if (message.type == coap::Type::Confirmable)
        m_fleet.trackingOf(*device).lastRequest = message.id;

    ++conversation.attempt;
    conversation.sentAt = now.running;
    setExpiry(*device, conversation);
    const bool waitsForStore = message.code != coap::Code::Get && conversation.requests.front().waitsForStore;
    std::vector<Datagram>& queue = waitsForStore ? m_outbox.afterCommit : m_outbox.atOnce;
    queue.push_back({.peer = conversation.server, .bytes = encodeForDevice(std::move(message)), .via = device->home});
}

void CsmpClient::forgetExchange(Eui64 eid)
{
    const DeviceRequests& conversation = m_conversations[eid];
    m_exchanges.erase(conversation.exchange);
    m_expiries.erase({conversation.expires, eid});
}

void CsmpClient::finish(Eui64 eid, const Result<coap::Message>& result, Now now)
{
    DeviceRequests& conversation = m_conversations[eid];
    const Done done = std::move(conversation.requests.front().done);
    conversation.requests.pop_front();
    conversation.attempt = 0;
    conversation.isParked = false;
    --m_waiting;
    if (conversation.requests.empty())
        m_conversations.erase(eid);
    else
        transmitInTurn(eid, now);
    done(result, now);
}

void CsmpClient::checkIdentity(Eui64 eid, const coap::Message& response, Now now)
{
    const auto tlvs = csmp::splitTlvs(response.payload);
    const auto told = tlvs ? csmp::readLast<csmp::DeviceID>(*tlvs, csmp::tlv::deviceId) : std::nullopt;
    // A device that will not say who it is gets the benefit of the doubt.
    if (const Eui64 there = told ? Eui64::parse(told->id()).value_or(eid) : eid; there != eid) {
        finish(eid,
               fail(ErrorCode::Conflict,
                    Text::tr("Another device, %1, answers at %2, the last known address of %3.")
                        .arg(there.toString(), m_conversations[eid].server.toString(), eid.toString())),
               now);
        return;
    }
    if (const Device* device = m_fleet.find(eid))
        m_fleet.trackingOf(*device).identityHoldsTo = std::chrono::floor<Seconds>(now.running + identityLifetime);
    m_conversations[eid].attempt = 0;
    transmit(eid, now); // It has had its turn, and its sender counts on its leaving about then.
}

/// It rises at once and falls slowly.
void CsmpClient::noteRoundTrip(Eui64 eid, Uptime sentAt, Now now)
{
    const Device* device = m_fleet.find(eid);
    if (!device)
        return;
    Tracking& tracking = m_fleet.trackingOf(*device);
    tracking.roundTrip = std::clamp<Duration>(now.running - sentAt, tracking.roundTrip * 3 / 4, longestRoundTrip);
    m_airtime.noteRoundTrip(*device, sentAt, now.running);
}

bool CsmpClient::takeOverdueAnswer(const Exchange& exchange, const coap::Message& response, Now now)
{
    const Overdue* found = m_overdue.find(exchange);
    if (!found || now.running - found->sentAt > longestRoundTrip)
        return false;
    const Overdue overdue = *found;
    m_overdue.erase(exchange);
    const Device* device = overdue.eid ? m_fleet.find(*overdue.eid) : nullptr;
    if (!device)
        return true;

    noteRoundTrip(device->eid, overdue.sentAt, now);
    const auto conversation = m_conversations.find(device->eid);
    if (conversation == m_conversations.end()) {
        if (m_fleet.trackingOf(*device).lastRequest == response.id && coap::isSuccess(response.code) && onOverdueAnswer)
            onOverdueAnswer(device->eid, response.payload, now);
    } else if (conversation->second.question == overdue.question && conversation->second.attempt > 0) {
        takeAnswer(device->eid, response, now);
    } else if (!conversation->second.isParked) {
        setExpiry(*device, conversation->second); // The answer to the present request will be as slow.
    }
    return true;
}

bool CsmpClient::receive(const Endpoint& from, const coap::Message& response, Now now)
{
    const Exchange exchange{from.address, response.id};
    const auto found = m_exchanges.find(exchange);
    if (found == m_exchanges.end())
        return takeOverdueAnswer(exchange, response, now);
    const Eui64 eid = found->second;
    noteRoundTrip(eid, m_conversations[eid].sentAt, now);
    takeAnswer(eid, response, now);
    return true;
}

void CsmpClient::takeAnswer(Eui64 eid, const coap::Message& response, Now now)
{
    forgetExchange(eid);
    if (!m_fleet.find(eid))
        finish(eid, fail(ErrorCode::NotFound, notInInventory(eid)), now);
    else if (response.type == coap::Type::Reset)
        finish(eid,
               fail(ErrorCode::Unavailable, Text::tr("%1 rejected the request with a CoAP reset.").arg(eid.toString())),
               now);
    else if (m_conversations[eid].asksIdentity)
        checkIdentity(eid, response, now);
    else
        finish(eid, response, now);
}

void CsmpClient::giveUp(Eui64 eid, Now now)
{
    const DeviceRequests& conversation = m_conversations[eid];
    const QString why = conversation.attempt == 0
                            ? Text::tr("The request to %1 was cancelled before it was sent.").arg(eid.toString())
                            : Text::tr("%1 did not answer at %2 after %Ln attempt(s).", nullptr, conversation.attempt)
                                  .arg(eid.toString(), conversation.server.toString());
    finish(eid, fail(ErrorCode::Unavailable, why), now);
}

void CsmpClient::pingForThePace(Now now)
{
    for (const Eui64 eid : m_airtime.takeDevicesToPing()) {
        if (isBusyWith(eid))
            continue;
        std::ignore = send({.eid = eid,
                            .message = requestFor(csmp::tlv::uptime),
                            .done = [](const Result<coap::Message>&, Now) {},
                            .attempts = 1,
                            .sender = {Purpose::Probe, Pacing::FoundPace}},
                           now);
    }
}

void CsmpClient::advance(Now now)
{
    pingForThePace(now);
    while (!m_parkedByDue.empty() && m_parkedByDue.begin()->first <= now.running)
        transmitParked(m_parkedByDue.extract(m_parkedByDue.begin()).value().second, now);
    while (!m_expiries.empty() && m_expiries.begin()->first <= now.running) {
        const Eui64 eid = m_expiries.begin()->second;
        forgetExchange(eid);
        const DeviceRequests& conversation = m_conversations[eid];
        m_overdue[conversation.exchange] = {eid, conversation.question, conversation.sentAt};
        if (const auto& late = conversation.requests.front().late;
            late && !late->to.empty() && !conversation.asksIdentity) {
            finish(eid, coap::Message(), now);
            continue;
        }
        if (const Device* device = m_fleet.find(eid))
            m_airtime.noteTimeout(*device, now.running);
        if (conversation.attempt < conversation.requests.front().attempts)
            transmitInTurn(eid, now);
        else
            giveUp(eid, now);
    }
}

Deadline CsmpClient::deadline() const
{
    return earliest(m_expiries.empty() ? Deadline() : m_expiries.begin()->first,
                    m_parkedByDue.empty() ? Deadline() : m_parkedByDue.begin()->first);
}

} // namespace meshdeck::fleet
