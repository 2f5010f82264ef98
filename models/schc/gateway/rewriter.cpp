#include "models/schc/gateway/rewriter.h"

#include "models/protocol/schc/bits.h"

namespace meshdeck::gateway {

namespace {

constexpr Seconds exchangeLifetime = 247s;

UsableIds::Range rangeOf(const schc::CompiledField& step, unsigned bits)
{
    if (step.match == schc::Operator::Ignore && step.sendsValue())
        return {0, bits};
    const unsigned free = step.match == schc::Operator::Msb && step.sendsValue() ? bits - std::min(step.msb, bits) : 0;
    return {step.numbers[0] & ~schc::lowBits(free), free};
}

} // namespace

std::vector<UsableIds> UsableIds::allOf(const schc::Codec& codec)
{
    std::vector<UsableIds> fits(1);
    for (std::size_t rule = 0; rule < codec.set().rules.size(); ++rule) {
        const Result<schc::CompiledRule>& plan = codec.planOf(rule, schc::Direction::Down);
        if (!plan || !hasCoapHeader(plan->stack))
            continue;
        UsableIds fit{rangeOf(*plan->find(schc::Field::MessageId), 16)};
        const schc::CompiledField& length = *plan->find(schc::Field::TokenLength);
        const schc::CompiledField* token = plan->find(schc::Field::Token);
        if (!token)
            fit.tokenLength = 0;
        else if (token->bits > 0 || length.match == schc::Operator::Equal ||
                 length.match == schc::Operator::MatchMapping)
            fit.tokenLength = token->bits > 0
                                  ? token->bits / 8
                                  : static_cast<unsigned>(std::min<std::uint64_t>(std::ranges::max(length.numbers), 8));
        else if (token->match != schc::Operator::Ignore)
            fit.tokenLength = std::max(static_cast<unsigned>(token->values[0].size()), (token->msb + 7) / 8);
        if (token && fit.tokenLength)
            fit.token = rangeOf(*token, 8 * *fit.tokenLength);
        if (std::ranges::count(fits, fit) == 0)
            fits.push_back(fit);
    }
    return fits;
}

std::optional<std::uint16_t> Rewriter::freeId(const UsableIds::Range& range) const
{
    for (std::size_t step = 0; step <= m_exchanges.size(); ++step) {
        const auto id = static_cast<std::uint16_t>(range.base | ((m_counter + step) & schc::lowBits(range.freeBits)));
        if (std::ranges::none_of(m_exchanges,
                                 [id](const Exchange& other) { return other.wireId == id && !other.isAcknowledged; }))
            return id;
    }
    return std::nullopt;
}

std::optional<Bytes> Rewriter::freeToken(const UsableIds& fit) const
{
    for (std::size_t step = 0; step <= m_exchanges.size(); ++step) {
        Bytes token;
        appendBigEndian(token, fit.token.base | ((m_counter + step) & schc::lowBits(fit.token.freeBits)),
                        fit.tokenLength.value_or(0));
        if (std::ranges::none_of(m_exchanges,
                                 [&](const Exchange& other) { return other.isRequest && other.wireToken == token; }))
            return token;
    }
    return std::nullopt;
}

void Rewriter::fit(Exchange& exchange, const coap::Message& message, bool keepsToken, std::span<const UsableIds> fits,
                   const SizeOf& sizeOf) const
{
    coap::Message trial = message;
    const Bytes own = exchange.wireToken;
    std::size_t least = SIZE_MAX;
    for (const UsableIds& each : fits) {
        const auto id = freeId(each.id);
        const auto token = keepsToken || !each.tokenLength ? own : freeToken(each);
        if (!id || !token)
            continue;
        trial.id = *id;
        trial.token = *token;
        if (const auto size = sizeOf(trial); size && *size < least) {
            least = *size;
            exchange.wireId = *id;
            exchange.wireToken = *token;
        }
    }
}

coap::Message Rewriter::down(Origin origin, coap::Message message, std::span<const UsableIds> fits,
                             const SizeOf& sizeOf, Now now)
{
    const bool isReset = message.type == coap::Type::Reset;
    std::erase_if(m_exchanges, [&](const Exchange& other) {
        return other.until <= now.running || (isReset && other.notificationId == message.id);
    });
    if (isReset || message.type == coap::Type::Acknowledgement)
        return message;

    const bool isRequest = origin != csmpOrigin && coap::isRequest(message.code);
    const auto earlier = std::ranges::find_if(m_exchanges, [&](const Exchange& other) {
        return other.origin == origin && other.token == message.token &&
               (other.id == message.id || (isRequest && other.isRequest && !message.token.empty()));
    });
    const bool isKnown = earlier != m_exchanges.end();
    Exchange exchange{origin,
                      message.id,
                      isKnown ? earlier->wireId : m_counter,
                      message.token,
                      isKnown ? earlier->wireToken : message.token,
                      isRequest};
    const bool isRetransmission = isKnown && earlier->id == message.id;
    // A channel has one request outstanding, and CSMP asks anew under another ID. So what is unanswered is given up.
    std::erase_if(m_exchanges, [&](const Exchange& other) {
        const bool isSuperseded =
            !other.notificationId && !other.isAcknowledged && message.type == coap::Type::Confirmable && origin != 0;
        return other.origin == origin &&
               (isSuperseded || (isKnown && other.wireId == exchange.wireId && other.token == exchange.token));
    });
    if (!isRetransmission) {
        fit(exchange, message, isKnown || !isRequest || message.token.empty(), fits, sizeOf);
        ++m_counter;
    }
    message.id = exchange.wireId;
    message.token = exchange.wireToken;
    exchange.until = now.running + exchangeLifetime;
    if (m_exchanges.size() >= maxExchanges)
        m_exchanges.erase(std::ranges::min_element(m_exchanges, {}, &Exchange::until));
    if (isRequest || message.type == coap::Type::Confirmable)
        m_exchanges.push_back(std::move(exchange));
    return message;
}

std::optional<Origin> Rewriter::up(coap::Message& message, Now now)
{
    const bool isById = message.type == coap::Type::Acknowledgement || message.type == coap::Type::Reset;
    const auto exchange = std::ranges::find_if(m_exchanges, [&](const Exchange& each) {
        return isById ? each.wireId == message.id && !each.isAcknowledged
                      : each.isRequest && each.wireToken == message.token;
    });
    const bool isEmpty = message.code == coap::Code::Empty;
    if (exchange == m_exchanges.end() || (isEmpty ? !isById : exchange->wireToken != message.token))
        return std::nullopt;
    const Origin origin = exchange->origin;
    exchange->isAcknowledged = true;
    if (message.has(coap::OptionNumber::Observe)) {
        exchange->notificationId = message.id;
        exchange->until = now.running + 25h; // An observer registers again within a day.
    }
    message.id = isById ? exchange->id : message.id;
    message.token = isEmpty ? Bytes() : exchange->token;
    if (!exchange->isRequest || message.type == coap::Type::Reset ||
        (!isEmpty && !message.has(coap::OptionNumber::Observe)))
        m_exchanges.erase(exchange);
    return origin;
}

} // namespace meshdeck::gateway
