#include "models/protocol/coap/outer_blocks.h"

#include "models/protocol/coap/block.h"

namespace meshdeck::coap {

std::optional<Message> OuterBlockServer::answer(const Peer& client, const Message& request, const Serve& serve)
{
    using enum OptionNumber;
    const std::optional<Block> wanted = Block::of(request, Block2);
    if (!wanted && !request.has(Block1))
        return serve(request);

    const std::pair key(client, std::string(request.values(Oscore).front()));
    if (wanted && wanted->number > 0) {
        const Message* kept = m_responses.find(key);
        if (!kept)
            return request.refusal(Code::Incomplete, Text::tr("An earlier block is missing."));
        Message response = request.response(kept->code);
        response.options = kept->options;
        return withBlockOf(kept->payload, request, response.remove(Observe));
    }

    std::variant<Bytes, Message> body = m_requests.take(client, request);
    if (Message* interim = std::get_if<Message>(&body))
        return std::move(*interim);
    Message whole = request;
    whole.remove(Block1).remove(Block2).remove(Size1).remove(Size2).payload = std::move(std::get<Bytes>(body));
    std::optional<Message> response = serve(whole);
    if (response && wanted && response->has(Oscore)) {
        const Message& kept = m_responses[key] = *response;
        response = withBlockOf(kept.payload, request, kept);
    }
    if (const std::optional<Block> last = Block::of(request, Block1); response && last)
        response->set(Block1, last->value());
    return response;
}

} // namespace meshdeck::coap
