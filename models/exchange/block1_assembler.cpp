#include "models/exchange/block1_assembler.h"

#include "models/protocol/coap/block.h"

namespace meshdeck::exchange {

std::variant<Bytes, coap::Message> Block1Assembler::take(const coap::Peer& client, const coap::Message& request)
{
    using enum coap::OptionNumber;
    const auto block = coap::Block::of(request, Block1);
    const std::size_t end = (block ? block->offset() : 0) + request.payload.size();
    if (std::max<std::size_t>(end, request.unsignedValue(Size1).value_or(0)) > m_maxBody)
        return request.refusal(coap::Code::TooLarge, Text::tr("At most %1 bytes.").arg(m_maxBody))
            .set(Size1, static_cast<std::uint32_t>(m_maxBody));
    if (!block)
        return request.payload;
    if (block->exponent > coap::Block::largest || (block->more && request.payload.size() != block->size()))
        return request.refusal(coap::Code::BadRequest, Text::tr("The block has another size than it says."));

    coap::Message subject{.code = request.code, .options = request.options};
    std::erase_if(subject.options, [](const coap::Option& option) {
        return option.number != UriPath && option.number != UriQuery && option.number != RequestTag;
    });
    const std::pair key(client, subject.encode());
    Bytes& body = m_bodies[key];
    if (block->offset() > body.size())
        return request.refusal(coap::Code::Incomplete, Text::tr("An earlier block is missing."));
    body.resize(block->offset());
    append(body, request.payload);
    if (block->more)
        return request.response(coap::Code::Continue).set(Block1, block->value());
    Bytes whole = std::move(body);
    m_bodies.erase(key);
    return whole;
}

} // namespace meshdeck::exchange
