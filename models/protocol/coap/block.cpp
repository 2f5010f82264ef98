#include "models/protocol/coap/block.h"

namespace meshdeck::coap {

std::optional<Block> Block::of(const Message& message, OptionNumber option)
{
    const auto value = message.unsignedValue(option);
    return value ? std::optional(Block{*value >> 4U, (*value & 8U) != 0, *value & 7U}) : std::nullopt;
}

Message withBlockOf(ByteView body, const Message& request, Message response, std::uint32_t maxExponent)
{
    const auto asked = Block::of(request, OptionNumber::Block2);
    const std::size_t offset = asked ? asked->offset() : 0;
    if (asked && (asked->exponent > Block::largest || (offset > 0 && offset >= body.size())))
        return request.refusal(Code::BadRequest, Text::tr("There is no such block."));

    Block block{.exponent = std::min(asked ? asked->exponent : maxExponent, maxExponent)};
    block.number = static_cast<std::uint32_t>(offset / block.size());
    block.more = offset + block.size() < body.size();
    response.payload = toBytes(body.subspan(offset, std::min(block.size(), body.size() - offset)));
    if (asked || block.more)
        response.set(OptionNumber::Block2, block.value());
    if (request.has(OptionNumber::Size2) || (block.more && offset == 0))
        response.set(OptionNumber::Size2, static_cast<std::uint32_t>(body.size()));
    if ((block.more || offset > 0) && !response.has(OptionNumber::ETag))
        response.add(OptionNumber::ETag, etagOf(body));
    return response;
}

std::string etagOf(ByteView body)
{
    std::string tag;
    for (std::uint64_t digest = fingerprint(body); tag.size() < sizeof digest; digest >>= 8U)
        tag.push_back(static_cast<char>(digest));
    return tag;
}

} // namespace meshdeck::coap
