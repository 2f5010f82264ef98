#include "models/exchange/client_session.h"
#include "models/protocol/coap/block.h"
#include "models/protocol/coap/outer_blocks.h"

namespace meshdeck::exchange {

using coap::OptionNumber;

struct ClientSession::Exchange {
    Exchange(coap::Client& caller, Ask given) : client(caller), ask(std::move(given)) {}
    ~Exchange()
    {
        client.cancel(call);
        client.cancel(blockCall);
    }
    Q_DISABLE_COPY_MOVE(Exchange)

    coap::Client& client;
    Ask ask;
    coap::Client::CallId call = 0;
    std::optional<oscore::Binding> binding;
    coap::Message sealed; ///< The protected request without its payload, for the blocks of its response.
    coap::Message joined; ///< That response so far.
    coap::Client::CallId blockCall = 0;
    bool wasChallenged = false;
    bool wasAnswered = false;
};

ClientSession::Pending ClientSession::ask(Ask ask, Now now)
{
    if (!ask.isFinished) {
        coap::Uri target = m_route.target;
        if (ask.request.has(OptionNumber::UriPath))
            target.path = target.query = {};
        if (m_route.proxy)
            target.addForProxy(ask.request);
        else
            target.addTo(ask.request);
    }
    auto exchange = std::make_shared<Exchange>(m_client, std::move(ask));
    if (m_peer) {
        send(exchange);
        return exchange;
    }
    m_client.names.find(
        m_route.firstHop(), now, [this, weak = std::weak_ptr(exchange)](const Result<Endpoint>& address, Now) {
            const Pending waiting = weak.lock();
            if (waiting && address && !m_peer)
                m_peer = {*address, m_client.openChannel(), m_route.dtls, m_route.firstHop().host.toStdString()};
            if (waiting && address)
                send(waiting);
            if (!address) { // Not from within `ask`.
                m_client.post([weak, address](Now later) {
                    if (const Pending failed = weak.lock())
                        failed->ask.onResponse(fail(address), later);
                });
            }
        });
    return exchange;
}

/// The call goes with the exchange, so its handlers always find that alive.
void ClientSession::send(const Pending& exchange)
{
    const std::weak_ptr weak = exchange;
    m_client.cancel(exchange->call);
    exchange->call =
        m_client.call({.peer = *m_peer,
                       .request = exchange->ask.request,
                       .isLasting = exchange->ask.isLasting,
                       .mayGoUnanswered = exchange->ask.mayGoUnanswered,
                       .onSend = [this, weak](coap::Message& request, Now) { return protect(*weak.lock(), request); },
                       .onResponse = [this, weak](const coap::Message& response,
                                                  Now now) { takeBlock(weak.lock(), response, true, now); },
                       .onFailure =
                           [weak](const coap::Client::Failure& failure, Now now) {
                               weak.lock()->ask.onResponse(fail(ErrorCode::Unavailable, failure.why), now);
                           }});
}

Result<> ClientSession::protect(Exchange& exchange, coap::Message& request)
{
    if (exchange.ask.isFinished)
        return {};
    if (!m_echo.empty())
        request.add(OptionNumber::Echo, std::exchange(m_echo, {}));
    if (m_route.oscore.empty())
        return {};
    oscore::SecurityContext* context = m_keyring.context(m_route.oscore);
    if (!context)
        return fail(ErrorCode::Unavailable, Text::tr("The OSCORE context is not ready. Try again."));
    const auto unwanted = request.unsignedValue(OptionNumber::NoResponse);
    return context->protectRequest(request).map([&](const oscore::SecurityContext::Exchange& sealed) {
        request = sealed.message;
        exchange.binding = sealed.binding;
        exchange.sealed = {request.type, request.code, 0, {}, request.options};
        if (unwanted && m_route.proxy) // RFC 8613 §4.1.3.6
            request.set(OptionNumber::NoResponse, *unwanted);
    });
}

void ClientSession::takeBlock(const Pending& exchange, const coap::Message& response, bool isFirst, Now now)
{
    const auto block = exchange->binding ? coap::Block::of(response, OptionNumber::Block2) : std::nullopt;
    m_client.cancel(exchange->blockCall);
    if (!block) {
        hear(exchange, response, now);
        return;
    }
    if (isFirst)
        exchange->joined = {response.type, response.code, response.id, response.token, response.options};
    Bytes& body = exchange->joined.payload;
    const bool fits = block->offset() == body.size() && (!block->more || response.payload.size() == block->size());
    append(body, response.payload);
    if (fits && block->more && body.size() <= coap::OuterBlockServer::maxSize)
        askForBlock(exchange, coap::Block{block->number + 1, false, block->exponent}.value());
    else // If it is not whole, it fails to be verified.
        hear(exchange, coap::Message(exchange->joined).remove(OptionNumber::Block2), now);
}

void ClientSession::askForBlock(const Pending& exchange, std::uint32_t block)
{
    if (!m_peer)
        return;
    const std::weak_ptr weak = exchange;
    coap::Message request = exchange->sealed;
    request.remove(OptionNumber::Observe).set(OptionNumber::Block2, block);
    if (!exchange->ask.isLasting) // An observation's token is its own.
        request.token = exchange->joined.token;
    exchange->blockCall =
        m_client.call({.peer = *m_peer,
                       .request = request,
                       .onResponse = [this, weak](const coap::Message& response,
                                                  Now now) { takeBlock(weak.lock(), response, false, now); },
                       .onFailure =
                           [weak](const coap::Client::Failure& failure, Now now) {
                               weak.lock()->ask.onResponse(fail(ErrorCode::Unavailable, failure.why), now);
                           }});
}

void ClientSession::hear(const Pending& exchange, const coap::Message& response, Now now)
{
    Result<coap::Message> plain = response;
    if (exchange->binding && !response.has(OptionNumber::Oscore))
        plain =
            fail(ErrorCode::Unavailable, Text::tr("The answer is %1, without OSCORE.").arg(coap::answerText(response)));
    else if (exchange->binding)
        plain = m_keyring.context(m_route.oscore)->verifyResponse(response, *exchange->binding);

    if (!plain && exchange->wasAnswered) {
        if (exchange->ask.onRejected)
            exchange->ask.onRejected(plain.error().message, now);
        return;
    }
    if (!plain)
        m_client.cancel(exchange->call);
    if (plain && plain->has(OptionNumber::Echo)) { // RFC 9175 §2.3
        m_echo = plain->values(OptionNumber::Echo).front();
        if (plain->code == coap::Code::Unauthorized && !exchange->wasChallenged) {
            exchange->wasChallenged = true;
            send(exchange);
            return;
        }
    }
    if (plain && plain->has(OptionNumber::Observe)) // Inside OSCORE it is usually empty.
        plain->set(OptionNumber::Observe, response.unsignedValue(OptionNumber::Observe).value_or(0));
    exchange->wasAnswered = true;
    exchange->ask.onResponse(plain, now);
}

void ClientSession::startAfresh()
{
    if (!m_route.dtls.empty() || !IpAddress::parse(m_route.firstHop().host))
        disconnect();
}

void ClientSession::disconnect()
{
    if (const auto peer = std::exchange(m_peer, std::nullopt); peer && peer->channel != 0)
        m_client.closeChannel(peer->channel);
}

} // namespace meshdeck::exchange
