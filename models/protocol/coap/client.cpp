#include "models/protocol/coap/client.h"

namespace meshdeck::coap {
namespace {

std::string matchKeyOf(const Message& message)
{
    return message.token.empty() ? 'i' + std::to_string(message.id) : 't' + std::string(asText(message.token));
}

} // namespace

bool isNewer(std::uint32_t number, std::uint32_t before, Duration since)
{
    const std::uint32_t ahead = (number - before) & 0xFFFFFF;
    return (ahead > 0 && ahead < 1U << 23) || since > 128s;
}

QString staleText(std::uint32_t number, std::uint32_t before)
{
    return Text::tr("It is stale or repeated: its Observe value %1 is not after %2.").arg(number).arg(before);
}

Duration Client::Line::patience() const
{
    const Duration first =
        roundTrip ? std::chrono::ceil<Duration>(std::max(3 * *roundTrip, *roundTrip + 4 * spread)) : 3s;
    return std::min<Duration>(std::max(first, 500ms) * (1 << std::min(timeouts, 8)), 1min);
}

/// A handler may hold the last reference to something that closes its channel.
Client::~Client()
{
    while (!m_calls.empty())
        cancel(m_calls.begin()->first);
}

std::uint32_t Client::openChannel()
{
    m_channels[++m_lastChannel].nextId = static_cast<std::uint16_t>(m_random());
    return m_lastChannel;
}

void Client::closeChannel(std::uint32_t channel)
{
    for (auto call = m_calls.begin(); call != m_calls.end();) {
        if (const auto& [id, active] = *call++; active->call.peer.channel == channel)
            cancel(id);
    }
    m_channels.erase(channel);
    m_outbox.closed.push_back(channel);
}

void Client::noteLocal(std::uint32_t channel, const Endpoint& local)
{
    if (const auto found = m_channels.find(channel); found != m_channels.end())
        found->second.local = local;
}

Endpoint Client::localOf(std::uint32_t channel) const
{
    return m_channels.contains(channel) ? m_channels.at(channel).local : Endpoint();
}

Bytes Client::newToken()
{
    const std::uint64_t bits = m_random();
    return toBytes({reinterpret_cast<const std::uint8_t*>(&bits), 4}); // The least that RFC 7252 §5.3.1 asks for.
}

Client::CallId Client::call(Call call)
{
    m_lines[call.peer.address].waiting.push_back(++m_lastCall);
    m_calls[m_lastCall] = std::make_shared<Active>(Active{std::move(call)});
    m_due = Uptime::min();
    return m_lastCall;
}

void Client::cancel(CallId id)
{
    const auto node = m_calls.extract(id);
    if (!node)
        return;
    const Active& active = *node.mapped();
    if (const auto key = m_byKey.find({active.call.peer.channel, active.key});
        key != m_byKey.end() && key->second == id)
        m_byKey.erase(key);
    m_expiries.erase({active.expiry.value_or(0s), id});
    if (const auto line = m_lines.find(active.call.peer.address); line != m_lines.end()) {
        std::erase(line->second.waiting, id);
        if (line->second.outstanding == id)
            line->second.outstanding = 0;
    }
    m_due = Uptime::min();
}

std::size_t Client::waitingFor(const Endpoint& server) const
{
    return m_lines.contains(server) ? m_lines.at(server).waiting.size() : 0;
}

void Client::abort(CallId id, const Failure& failure, Now now)
{
    if (!m_calls.contains(id))
        return;
    const std::shared_ptr<Active> active = m_calls.at(id);
    cancel(id);
    if (active->call.onFailure)
        active->call.onFailure(failure, now);
}

void Client::fail(const AddressedMessage& request, const Failure& failure, Now now)
{
    if (const auto found = m_byKey.find({request.peer.channel, matchKeyOf(request.message)}); found != m_byKey.end())
        abort(found->second, failure, now);
}

void Client::send(CallId id, Line& line, Now now)
{
    const std::shared_ptr<Active> active = m_calls.at(id);
    Call& call = active->call;
    Channel& channel = m_channels.at(call.peer.channel);

    Message request = call.request;
    request.id = channel.nextId++;
    if (request.token.empty() && !call.isTokenless)
        request.token = newToken();
    if (const auto ready = call.onSend ? call.onSend(request, now) : Result<>(); !ready) {
        abort(id, {ready.error().message}, now);
        return;
    }

    active->key = matchKeyOf(request);
    active->messageId = request.id;
    active->sentAt = now.precise();

    m_byKey[{call.peer.channel, active->key}] = id;
    if (!call.isLasting || !call.mayGoUnanswered) {
        active->expiry = now.running + call.lifetime;
        m_expiries.emplace(*active->expiry, id);
    }
    line.outstanding = id;
    const bool isRepeated = request.type == Type::Confirmable && !call.once && !call.mayGoUnanswered;
    line.until = now.running + (isRepeated ? call.lifetime : line.patience());
    m_outbox.messages.push_back({call.peer, std::move(request), call.once});
}

bool Client::receive(const AddressedMessage& response, Now now)
{
    const auto found = m_byKey.find({response.peer.channel, matchKeyOf(response.message)});
    if (found == m_byKey.end())
        return false;
    const CallId id = found->second;
    const std::shared_ptr<Active> active = m_calls.at(id);
    // The blocks of a body share a token, so a repeated answer to the one before must not pass for this one's.
    // The service's own endpoint gives its requests other message IDs, and matches their acknowledgements itself.
    const bool keepsIds = response.peer.channel != 0;
    if (keepsIds && response.message.type == Type::Acknowledgement && response.message.id != active->messageId)
        return false;
    if (const Deadline expiry = std::exchange(active->expiry, std::nullopt)) {
        m_expiries.erase({*expiry, id});
        Line& line = m_lines[active->call.peer.address];
        if (response.message.code != Code::GatewayTimeout) {
            const Micros taken = now.precise() - active->sentAt;
            const Micros before = line.roundTrip.value_or(taken);
            line.spread = (3 * line.spread + std::chrono::abs(taken - before)) / 4;
            line.roundTrip = (7 * before + taken) / 8;
            line.timeouts = 0;
        }
        if (line.outstanding == id)
            line.outstanding = 0;
        m_due = Uptime::min();
    }
    if (!active->call.isLasting)
        cancel(id);
    if (active->call.onResponse)
        active->call.onResponse(response.message, now);
    return true;
}

void Client::endPatience(Line& line, Now now)
{
    if (line.outstanding != 0 && line.until <= now.running) {
        const std::shared_ptr<Active> active = m_calls.at(std::exchange(line.outstanding, 0));
        line.timeouts += active->call.mayGoUnanswered ? 0 : 1;
        if (active->call.onSilence && !active->call.mayGoUnanswered)
            active->call.onSilence(now);
    }
}

/// Gives the time at which the line needs attention again.
Deadline Client::sendNext(Line& line, Now now)
{
    while (line.outstanding == 0 && !line.waiting.empty()) {
        const CallId id = line.waiting.front();
        if (const Deadline turn = takeTurn ? takeTurn(m_calls.at(id)->call, now) : Deadline())
            return turn;
        line.waiting.pop_front();
        send(id, line, now);
    }
    return line.outstanding != 0 ? line.until : Deadline();
}

void Client::serveLines(Now now)
{
    std::map<CallId, Line*> ready; // The oldest call gets the next turn.
    for (auto& [server, line] : m_lines) {
        endPatience(line, now);
        if (line.outstanding != 0)
            m_due = earliest(m_due, line.until);
        else if (!line.waiting.empty())
            ready.emplace(line.waiting.front(), &line);
    }
    for (const auto& [id, line] : ready) {
        const Deadline next = sendNext(*line, now);
        m_due = earliest(m_due, next);
    }
}

Deadline Client::advance(Now now)
{
    for (const auto& task : std::exchange(m_posted, {}))
        task(now);

    while (m_due && *m_due <= now.running) {
        m_due.reset();
        serveLines(now);
        while (!m_expiries.empty() && m_expiries.begin()->first <= now.running)
            abort(m_expiries.begin()->second, {Text::tr("There is no answer."), true}, now);
        m_due = earliest(m_due, m_expiries.empty() ? Deadline() : m_expiries.begin()->first);
        std::erase_if(m_lines, [now](const auto& line) {
            return line.second.outstanding == 0 && line.second.waiting.empty() &&
                   line.second.until + 5min < now.running;
        });
    }
    return m_posted.empty() ? m_due : now.running;
}

} // namespace meshdeck::coap
