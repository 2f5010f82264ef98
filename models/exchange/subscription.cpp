#include "models/exchange/subscription.h"

#include "models/protocol/coap/block.h"

namespace meshdeck::exchange {

Subscription::Subscription(coap::Client& client, keyring::Keyring& keyring, keyring::ServerRoute route, Options options,
                           Hooks hooks)
    : session(client, keyring, std::move(route)), m_client(client), m_options(std::move(options)),
      m_hooks(std::move(hooks)), m_token(client.newToken())
{
}

Deadline Subscription::advance(Now now)
{
    if (!m_due || now.running < *m_due)
        return m_due;
    if (!session.isReady())
        return {};
    m_due.reset();
    m_isRegistering = true;
    coap::Message request = registration();
    request.token = m_token;
    m_registration.reset();
    m_registration = session.ask({.request = request,
                                  .isLasting = true,
                                  .onResponse = std::bind_front(&Subscription::take, this),
                                  .onRejected = m_hooks.onRejected},
                                 now);
    return m_due;
}

void Subscription::take(const Result<coap::Message>& response, Now now)
{
    if (!response) {
        m_isRegistering = false;
        session.startAfresh();
        retry(response.error().message, now);
        return;
    }
    const bool isIntercepted = m_hooks.intercept && m_hooks.intercept(*response, now);
    const bool isFirst = std::exchange(m_isRegistering, false);
    if (isIntercepted)
        return;
    if (!coap::isSuccess(response->code)) {
        retry(Text::tr("The answer is %1.").arg(coap::answerText(*response)), now);
        return;
    }
    const auto number = response->unsignedValue(coap::OptionNumber::Observe);
    // OSCORE has its own order, which cannot be forged.
    if (number && !isFirst && session.route().oscore.empty() &&
        !coap::isNewer(*number, m_number, now.running - m_heardAt)) {
        if (*number != m_number) // Otherwise it is a retransmission.
            m_hooks.onRejected(coap::staleText(*number, m_number), now);
        return;
    }
    m_number = number.value_or(0);
    m_heardAt = now.running;
    if (!number)
        m_registration.reset();
    deliver(*response, now);
}

void Subscription::deliver(const coap::Message& response, Now now)
{
    expectNewsWithin(coap::maxAgeOf(response), now);
    if (m_transfer && coap::Block::of(response, coap::OptionNumber::Block2).value_or(coap::Block()).more) {
        m_next = response;
        return;
    }
    m_next.reset();
    m_transfer = std::make_unique<Transfer>(
        session, m_options.request, m_options.maxBody, [this](const Result<coap::Message>& whole, Now then) {
            const std::unique_ptr<Transfer> done = std::move(m_transfer);
            const auto next = std::exchange(m_next, std::nullopt);
            if (whole && coap::isSuccess(whole->code)) {
                m_failures = 0;
                m_hooks.onValue(*whole, then);
            } else if (!next) {
                retry(whole ? Text::tr("The answer for a later block is %1.").arg(coap::answerText(*whole))
                            : whole.error().message,
                      then);
            }
            if (next)
                deliver(*next, then);
        });
    m_transfer->take(response, now);
}

/// RFC 7641 §3.3.1
void Subscription::expectNewsWithin(Seconds maxAge, Now now)
{
    m_due = now.running + std::min<Seconds>(maxAge, 24h) + 5s + m_client.randomUpTo(10s);
}

void Subscription::retry(const QString& why, Now now)
{
    m_registration.reset();
    m_transfer.reset();
    const Duration pause = std::min<Duration>(2s * (1 << std::min(m_failures++, 12)), m_options.longestPause);
    m_due = now.running + pause / 2 + m_client.randomUpTo(pause / 2);
    m_hooks.onProblem(why, now);
}

void Subscription::leave(Now now)
{
    m_due.reset();
    m_transfer.reset();
    if (!m_registration)
        return;
    m_registration = {};
    coap::Message request = registration().set(coap::OptionNumber::Observe, 1);
    request.type = coap::Type::NonConfirmable;
    request.token = m_token;
    m_registration =
        session.ask({.request = request, .mayGoUnanswered = true, .onResponse = [](const auto&, Now) {}}, now);
}

} // namespace meshdeck::exchange
