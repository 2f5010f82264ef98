#include "models/pm/probe_run.h"

#include "models/base/text.h"

namespace meshdeck::pm {
ProbeRun::ProbeRun(coap::Client& client, keyring::Keyring& keyring, const Config& config, api::Probe probe,
                   ProbePlan plan, bool speaksCsmp)
    : m_client(client), m_keyring(keyring), m_probe(std::move(probe)), m_plan(std::move(plan)), m_speaksCsmp(speaksCsmp)
{
    const auto pointFor = [&](bool isOuter) {
        const bool isSafe = isOuter && m_probe.end_to_end();
        auto made = std::make_shared<MeasurementPoint>(
            config,
            MeasurementPoint::Setup{MeasurementPoint::PointRole::Client, static_cast<Pattern>(m_probe.pattern()),
                                    isSafe, static_cast<int>(m_probe.block()), isOuter && !isSafe && m_plan.proxy});
        made->origin = m_plan.proxy ? m_plan.target.authority().toStdString() : "";
        return made;
    };
    if (m_probe.placement() != api::Probe::INNER)
        outer = pointFor(true);
    if (m_probe.placement() != api::Probe::OUTER)
        inner = pointFor(false);
}

void ProbeRun::describe(api::Flow& flow) const
{
    if (const Endpoint local = m_peer ? m_client.localOf(m_peer->channel) : Endpoint(); local.port != 0) {
        flow.set_client(local.toString().toStdString());
        flow.set_server(m_peer->address.toString().toStdString());
    }
}

void ProbeRun::moveTo(const Endpoint& server)
{
    if (m_plan.target.moveTo(server))
        disconnect();
}

Deadline ProbeRun::advance(Now now)
{
    const bool awaitsKeys = !m_probe.oscore().empty() && !m_keyring.context(m_probe.oscore());
    if (m_isBusy || m_hasEnded || awaitsKeys)
        return {};
    if (now.running < m_due)
        return m_due;
    m_isBusy = true;
    if (m_peer)
        ask();
    else
        connect(now);
    return m_isBusy ? Deadline() : m_due;
}

void ProbeRun::connect(Now now)
{
    m_client.names.find(
        m_plan.firstHop(), now, [this, alive = weak_from_this()](const Result<Endpoint>& address, Now then) {
            if (alive.expired() || m_peer)
                return;
            if (!address) {
                Exchange none;
                miss(none, {address.error().message}, then);
                return;
            }
            m_peer = {*address, m_client.openChannel(), m_probe.dtls(), m_plan.firstHop().host.toStdString()};
            m_isShakingHands = !m_probe.dtls().empty();
            ask();
        });
}

/// The server takes a new port for a new client, and begins its wave again.
void ProbeRun::disconnect()
{
    if (const auto peer = std::exchange(m_peer, std::nullopt))
        m_client.closeChannel(peer->channel);
    m_isBusy = false;
    for (const auto& each : {outer, inner}) {
        if (each)
            each->restart();
    }
}

coap::Message ProbeRun::request() const
{
    coap::Message made{.type = m_plan.isConfirmable() || m_isShakingHands ? coap::Type::Confirmable
                                                                          : coap::Type::NonConfirmable,
                       .code = coap::Code::Get};
    if (m_plan.proxy) {
        m_plan.target.addForProxy(made);
        if (!m_probe.end_to_end() &&
            m_probe.oscore().empty()) // It is part of the cache key, so no cache has the answer.
            made.add(coap::OptionNumber::RequestTag, asText(m_client.newToken()));
    } else {
        m_plan.target.addTo(made);
    }
    return m_echo.empty() ? made : made.add(coap::OptionNumber::Echo, m_echo);
}

/// Closing the channel cancels its calls, so their handlers never outlive this.
void ProbeRun::ask()
{
    const auto exchange = std::make_shared<Exchange>();
    m_client.call({.peer = *m_peer,
                   .request = request(),
                   .lifetime = m_isShakingHands ? 30s : coap::Client::maxTransmitWait,
                   .once = !m_isShakingHands,
                   .isTokenless = m_speaksCsmp && m_plan.isConfirmable() && m_probe.oscore().empty(),
                   .isProbe = true,
                   .onSend = [=, this](coap::Message& message, Now now) { return prepare(message, *exchange, now); },
                   .onResponse = [=, this](const coap::Message& message, Now now) { hear(message, *exchange, now); },
                   .onSilence = [=, this](Now now) { miss(*exchange, {Text::tr("There is no answer."), true}, now); },
                   .onFailure = [=, this](const auto& failure, Now now) { miss(*exchange, failure, now); }});
}

Result<> ProbeRun::prepare(coap::Message& request, Exchange& exchange, Now now)
{
    m_echo.clear();
    if (inner && !m_isShakingHands)
        inner->markRequest(request, now);
    if (oscore::SecurityContext* context = m_keyring.context(m_probe.oscore())) {
        const auto sealed = context->protectRequest(request);
        if (!sealed)
            return fail(sealed);
        request = sealed->message;
        exchange.binding = sealed->binding;
    }
    if (m_isShakingHands)
        return {};
    if (outer)
        outer->markRequest(request, now);
    ++m_sent;
    m_due = now.running + m_plan.interval;
    return {};
}

void ProbeRun::hear(const coap::Message& response, Exchange& exchange, Now now)
{
    using coap::Code;
    Result<coap::Message> plain = response;
    const bool isFromProxy = m_plan.proxy && (response.code >= Code::BadGateway || response.code == Code::BadOption);
    if (exchange.binding && response.has(coap::OptionNumber::Oscore))
        plain = m_keyring.context(m_probe.oscore())->verifyResponse(response, *exchange.binding);
    else if (isFromProxy)
        plain = fail(Text::tr("The proxy answers %1.").arg(answerText(response)));
    else if (exchange.binding)
        plain = fail(Text::tr("The server answers %1, without OSCORE.").arg(answerText(response)));

    if (m_isShakingHands) {
        m_isShakingHands = false;
    } else {
        if (outer)
            outer->hearResponse(response, now);
        if (inner) {
            if (plain)
                inner->hearResponse(*plain, now);
            else
                inner->counter.giveUp();
        }
    }
    if (plain && plain->has(coap::OptionNumber::Echo)) // RFC 9175 §2.3
        m_echo = plain->values(coap::OptionNumber::Echo).front();
    if (response.code != Code::GatewayTimeout) {
        point().problem = plain ? QString() : plain.error().message;
        m_wasAnswered |= plain.has_value();
        m_hasEnded |= !m_wasAnswered && m_probe.count() > 0;
    }
    goOn(exchange);
}

void ProbeRun::miss(Exchange& exchange, const coap::Client::Failure& failure, Now now)
{
    if (exchange.isOver)
        return;
    for (const auto& each : {outer, inner}) {
        if (each)
            each->giveUp(now.wall);
    }
    const int timeouts = point().timeouts();
    if (!failure.isTimeout || m_isShakingHands || timeouts >= MeasurementPoint::timeoutsForDead ||
        (!m_wasAnswered && timeouts >= 4)) {
        point().problem = m_isShakingHands && failure.isTimeout
                              ? Text::tr("The DTLS handshake gets no answer. Check the port and the key.")
                              : failure.why;
        m_hasEnded |= !m_wasAnswered && m_probe.count() > 0;
        m_due = std::max(m_due, now.running + std::min<Duration>(1s * (1 << std::min(timeouts - 1, 6)), 1min));
        // A name may have a new address, and a server that has started again has lost its DTLS session.
        if (!m_probe.dtls().empty() || !IpAddress::parse(m_plan.firstHop().host))
            disconnect();
    }
    goOn(exchange);
}

void ProbeRun::goOn(Exchange& exchange)
{
    if (exchange.isOver)
        return;
    exchange.isOver = true;
    m_isBusy = false;
    hasNews = true;
    m_hasEnded |= m_probe.count() > 0 && m_sent >= m_probe.count();
}

} // namespace meshdeck::pm
