#include "models/exchange/transfer.h"

#include "models/base/text.h"

namespace meshdeck::exchange {

using coap::OptionNumber;

namespace {

/// 512 bytes, which leaves room for options and protection in any datagram.
constexpr std::uint32_t usualExponent = 5;

/// What a 4.13 asks for (RFC 7959 §2.9.3), if that is less than was sent. A Size1 may be the limit of a whole body or
/// of one message, so it is tried as the second.
std::optional<std::uint32_t> smallerExponentIn(const coap::Message& refusal, std::size_t sent)
{
    const std::optional<coap::Block> hint = coap::Block::of(refusal, OptionNumber::Block1);
    const std::size_t most = hint ? hint->size() : refusal.unsignedValue(OptionNumber::Size1).value_or(0);
    for (coap::Block block;; --block.exponent) {
        if (block.size() <= most)
            return block.size() < sent ? std::optional(block.exponent) : std::nullopt;
        if (block.exponent == 0)
            return std::nullopt;
    }
}

} // namespace

void Transfer::start(Now now)
{
    m_whole.reset();
    m_uploaded = 0;
    const std::uint32_t exponent = m_wantedExponent.value_or(usualExponent);
    if (!m_uploadExponent && m_request.payload.size() > coap::Block{.exponent = exponent}.size())
        m_uploadExponent = exponent;
    if (m_uploadExponent)
        upload(now);
    else
        ask(m_request, now);
}

void Transfer::ask(coap::Message request, Now now)
{
    if (m_token.empty())
        m_token = m_request.token.empty() ? m_session.newToken() : m_request.token;
    request.token = m_token;
    const bool endsBody = !coap::Block::of(request, OptionNumber::Block1).value_or(coap::Block()).more;
    if (m_wantedExponent && endsBody && !request.has(OptionNumber::Block2)) // §2.4
        request.set(OptionNumber::Block2, coap::Block{.exponent = *m_wantedExponent}.value());
    m_pending =
        m_session.ask({.request = std::move(request), .onResponse = std::bind_front(&Transfer::take, this)}, now);
}

void Transfer::upload(Now now)
{
    const ByteView rest = ByteView(m_request.payload).subspan(m_uploaded);
    coap::Block block{.exponent = *m_uploadExponent};
    block.number = static_cast<std::uint32_t>(m_uploaded / block.size());
    block.more = rest.size() > block.size();
    coap::Message request{.code = m_request.code,
                          .options = m_request.options,
                          .payload = toBytes(rest.first(std::min(rest.size(), block.size())))};
    m_uploaded += request.payload.size();
    request.set(OptionNumber::Size1, static_cast<std::uint32_t>(m_request.payload.size()));
    ask(request.set(OptionNumber::Block1, block.value()), now);
}

bool Transfer::goOnUploading(const coap::Message& response, Now now)
{
    const std::size_t size = m_request.payload.size();
    if (response.code == coap::Code::TooLarge && !m_whole) {
        const std::size_t sent =
            m_uploadExponent ? std::min(size, coap::Block{.exponent = *m_uploadExponent}.size()) : size;
        const std::optional<std::uint32_t> smaller = smallerExponentIn(response, sent);
        if (smaller) {
            m_uploadExponent = smaller;
            start(now);
        }
        return smaller.has_value();
    }
    const auto taken = coap::isSuccess(response.code) ? coap::Block::of(response, OptionNumber::Block1) : std::nullopt;
    if (!m_uploadExponent || m_uploaded == size || !coap::isSuccess(response.code))
        return false;
    if (!taken) {
        finish(
            fail(ErrorCode::Unavailable, Text::tr("The server took the first block for the whole body: it answered %1.")
                                             .arg(coap::codeText(response.code))),
            now);
        return true;
    }
    m_uploadExponent = std::min(taken->exponent, *m_uploadExponent);
    upload(now);
    return true;
}

void Transfer::take(const Result<coap::Message>& response, Now now)
{
    if (response && goOnUploading(*response, now))
        return;
    if (const auto block = response && coap::isSuccess(response->code)
                               ? coap::Block::of(*response, OptionNumber::Block2)
                               : std::nullopt)
        takeBlock(*response, *block, now);
    else
        finish(response, now);
}

void Transfer::takeBlock(const coap::Message& response, const coap::Block& block, Now now)
{
    constexpr int mostRestarts = 3;
    constexpr int mostRepeats = 8;
    // Some servers give the ETag with one block only. That tells nothing of a change.
    if (m_whole && m_whole->has(OptionNumber::ETag) && response.has(OptionNumber::ETag) &&
        m_whole->values(OptionNumber::ETag) != response.values(OptionNumber::ETag)) {
        ++m_restarts;
        if (m_request.code == coap::Code::Get && m_restarts <= mostRestarts)
            start(now);
        else
            finish(fail(ErrorCode::Unavailable, Text::tr("The resource keeps changing while its blocks are fetched.")),
                   now);
        return;
    }
    const std::size_t held = m_whole ? m_whole->payload.size() : 0;
    const bool isValid = block.exponent <= coap::Block::largest;
    if (isValid && block.offset() < held && held % block.size() == 0 &&
        m_repeats < mostRepeats) { // The answer before came twice.
        ++m_repeats;
        askForBlock(block.exponent, now);
        return;
    }
    if (!isValid || block.offset() != held || (block.more && response.payload.size() != block.size())) {
        finish(fail(ErrorCode::Unavailable, Text::tr("The server's blocks do not fit together.")), now);
        return;
    }
    if (std::max<std::size_t>(held + response.payload.size(), response.unsignedValue(OptionNumber::Size2).value_or(0)) >
        m_maxBody) {
        finish(fail(ErrorCode::Limit, Text::tr("The body has more than %1 bytes.").arg(formatCount(m_maxBody))), now);
        return;
    }
    if (m_whole)
        append(m_whole->payload, response.payload);
    else
        m_whole = coap::Message(response).remove(OptionNumber::Block2).remove(OptionNumber::Size2);
    if (!m_whole->has(OptionNumber::ETag) && response.has(OptionNumber::ETag))
        m_whole->add(OptionNumber::ETag, response.values(OptionNumber::ETag).front());
    if (block.more)
        askForBlock(block.exponent, now);
    else
        finish(*std::exchange(m_whole, std::nullopt), now);
}

void Transfer::askForBlock(std::uint32_t exponent, Now now)
{
    coap::Message next{.code = m_request.code, .options = m_request.options};
    // The body of a GET or a FETCH says what is wanted, so a server without state needs it each time.
    if (!m_uploadExponent && (next.code == coap::Code::Get || next.code == coap::Code::Fetch))
        next.payload = m_request.payload;
    coap::Block block{.exponent = exponent};
    block.number = static_cast<std::uint32_t>(m_whole->payload.size() / block.size());
    ask(next.remove(OptionNumber::ETag).set(OptionNumber::Block2, block.value()), now);
}

} // namespace meshdeck::exchange
