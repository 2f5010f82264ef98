#include "models/exchange/client_session.h"

namespace meshdeck::exchange {

using coap::OptionNumber;

struct ClientSession::Exchange {
    Exchange(coap::Client& caller, Ask given) : client(caller), ask(std::move(given)) {}
    ~Exchange() { client.cancel(call); }
    Q_DISABLE_COPY_MOVE(Exchange)

    coap::Client& client;
    Ask ask;
    coap::Client::CallId call = 0;
    std::optional<oscore::Binding> binding;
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
    exchange->call = m_client.call(
        {.peer = *m_peer,
         .request = exchange->ask.request,
         .isLasting = exchange->ask.isLasting,
         .mayGoUnanswered = exchange->ask.mayGoUnanswered,
         .onSend = [this, weak](coap::Message& request, Now) { return protect(*weak.lock(), request); },
         .onResponse = [this, weak](const coap::Message& response, Now now) { hear(weak.lock(), response, now); },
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
        if (unwanted && m_route.proxy) // RFC 8613 §4.1.3.6
            request.set(OptionNumber::NoResponse, *unwanted);
    });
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
