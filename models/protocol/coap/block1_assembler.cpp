#include "models/protocol/coap/block1_assembler.h"

#include "models/protocol/coap/block.h"

namespace meshdeck::coap {

std::variant<Bytes, Message> Block1Assembler::take(const Peer& client, const Message& request)
{
    using enum OptionNumber;
    const auto block = Block::of(request, Block1);
    const std::size_t end = (block ? block->offset() : 0) + request.payload.size();
    if (std::max<std::size_t>(end, request.unsignedValue(Size1).value_or(0)) > m_maxBody)
        return request.refusal(Code::TooLarge, Text::tr("At most %1 bytes.").arg(m_maxBody))
            .set(Size1, static_cast<std::uint32_t>(m_maxBody));
    if (!block)
        return request.payload;
    if (block->exponent > Block::largest || (block->more && request.payload.size() != block->size()))
        return request.refusal(Code::BadRequest, Text::tr("The block has another size than it says."));

    Message subject{.code = request.code, .options = request.options};
    std::erase_if(subject.options, [](const Option& option) {
        return option.number != UriPath && option.number != UriQuery && option.number != RequestTag &&
               option.number != Oscore;
    });
    const std::pair key(client, subject.encode());
    Bytes& body = m_bodies[key];
    if (block->offset() > body.size())
        return request.refusal(Code::Incomplete, Text::tr("An earlier block is missing."));
    body.resize(block->offset());
    append(body, request.payload);
    if (block->more)
        return request.response(Code::Continue).set(Block1, block->value());
    Bytes whole = std::move(body);
    m_bodies.erase(key);
    return whole;
}

} // namespace meshdeck::coap
