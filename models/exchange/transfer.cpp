#include "models/exchange/transfer.h"

#include "models/base/text.h"
#include "models/protocol/coap/block.h"

namespace meshdeck::exchange {

namespace {

/// 512 bytes, which leaves room for options and protection in any datagram.
constexpr std::uint32_t uploadExponent = 5;

} // namespace

void Transfer::start(Now now)
{
    m_whole.reset();
    m_uploaded = 0;
    if (m_request.payload.size() > coap::Block{.exponent = uploadExponent}.size())
        upload(uploadExponent, now);
    else
        ask(m_request, now);
}

void Transfer::ask(coap::Message request, Now now)
{
    m_pending =
        m_session.ask({.request = std::move(request), .onResponse = std::bind_front(&Transfer::take, this)}, now);
}

void Transfer::upload(std::uint32_t exponent, Now now)
{
    const ByteView rest = ByteView(m_request.payload).subspan(m_uploaded);
    coap::Block block{.exponent = exponent};
    block.number = static_cast<std::uint32_t>(m_uploaded / block.size());
    block.more = rest.size() > block.size();
    coap::Message request{.code = m_request.code,
                          .options = m_request.options,
                          .payload = toBytes(rest.first(std::min(rest.size(), block.size())))};
    m_uploaded += request.payload.size();
    request.set(coap::OptionNumber::Size1, static_cast<std::uint32_t>(m_request.payload.size()));
    ask(request.set(coap::OptionNumber::Block1, block.value()), now);
}

void Transfer::take(const Result<coap::Message>& response, Now now)
{
    using coap::OptionNumber;
    const bool isSuccess = response && coap::isSuccess(response->code);
    if (const auto taken = isSuccess ? coap::Block::of(*response, OptionNumber::Block1) : std::nullopt;
        taken && m_uploaded > 0 && m_uploaded < m_request.payload.size()) {
        upload(std::min(taken->exponent, uploadExponent), now);
        return;
    }
    const auto block = isSuccess ? coap::Block::of(*response, OptionNumber::Block2) : std::nullopt;
    if (!block) {
        finish(response, now);
        return;
    }
    if (m_whole && m_whole->values(OptionNumber::ETag) != response->values(OptionNumber::ETag)) {
        ++m_restarts;
        if (m_request.code == coap::Code::Get && m_restarts <= 3)
            start(now);
        else
            finish(fail(ErrorCode::Unavailable, Text::tr("The resource keeps changing while its blocks are fetched.")),
                   now);
        return;
    }
    const std::size_t held = m_whole ? m_whole->payload.size() : 0;
    if (block->exponent > coap::Block::largest || block->offset() != held ||
        (block->more && response->payload.size() != block->size())) {
        finish(fail(ErrorCode::Unavailable, Text::tr("The server's blocks do not fit together.")), now);
        return;
    }
    if (std::max<std::size_t>(held + response->payload.size(),
                              response->unsignedValue(OptionNumber::Size2).value_or(0)) > m_maxBody) {
        finish(fail(ErrorCode::Limit, Text::tr("The body has more than %1 bytes.").arg(formatCount(m_maxBody))), now);
        return;
    }
    if (m_whole)
        append(m_whole->payload, response->payload);
    else
        m_whole = coap::Message(*response).remove(OptionNumber::Block2).remove(OptionNumber::Size2);
    if (!block->more) {
        finish(*std::exchange(m_whole, std::nullopt), now);
        return;
    }
    coap::Message next{.code = m_request.code, .options = m_request.options};
    ask(next.remove(OptionNumber::ETag)
            .set(OptionNumber::Block2, coap::Block{block->number + 1, false, block->exponent}.value()),
        now);
}

} // namespace meshdeck::exchange
