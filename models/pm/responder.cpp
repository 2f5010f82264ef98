#include "models/pm/responder.h"

namespace meshdeck::pm {

MeasurementPoint* Responder::pointOf(const coap::Peer& client, Layer layer)
{
    const auto* point = m_points.find({client, layer});
    return point ? point->get() : nullptr;
}

std::optional<RequestMarks> Responder::hear(const coap::Peer& client, Layer layer, coap::Message& request, Now now)
{
    const bool isSafe = layer == Layer::EndToEnd;
    const coap::OptionNumber option = isSafe ? m_config.safeOption : m_config.option;
    std::optional<RequestMarks> prompt;
    if (Mark::of(request, option)) {
        std::shared_ptr<MeasurementPoint>& point = m_points[{client, layer}];
        if (!point) {
            point = std::make_shared<MeasurementPoint>(
                m_config, MeasurementPoint::Setup{.seat = MeasurementPoint::PointRole::Server, .isSafe = isSafe});
            if (onNewFlow)
                onNewFlow(client, layer, point);
        }
        prompt = point->hearRequest(request, now);
    }
    request.remove(option);
    return prompt;
}

void Responder::mark(const coap::Peer& client, Layer layer, const std::optional<RequestMarks>& prompt,
                     coap::Message& response, Now now)
{
    if (MeasurementPoint* point = prompt ? pointOf(client, layer) : nullptr)
        point->markResponse(response, *prompt, now);
}

std::optional<coap::Message> Responder::answer(const coap::AddressedMessage& request, Now now, const Serve& serve)
{
    const auto [record, isNew] = m_deduplicator.note(request, now.running);
    if (!isNew) {
        for (const Layer layer : {Layer::Hop, Layer::EndToEnd}) {
            if (MeasurementPoint* point = pointOf(request.peer, layer))
                point->counter.noteDuplicate();
        }
        return record.response;
    }

    coap::Message asked = request.message;
    Caller caller{request.peer,
                  request.local,
                  asked.token,
                  asked.type,
                  request.peer.credential,
                  {hear(request.peer, Layer::Hop, asked, now), hear(request.peer, Layer::EndToEnd, asked, now)}};
    const auto respond = [&](const coap::Message& whole) { return serveWhole(whole, caller, now, serve); };
    std::optional<coap::Message> response =
        asked.has(coap::OptionNumber::Oscore) ? m_outerBlocks.answer(request.peer, asked, respond) : respond(asked);
    if (response)
        response = markOutside(caller, std::move(*response), now);
    if (asked.type == coap::Type::Confirmable)
        record.response = response;
    return response;
}

coap::AddressedMessage Responder::separate(const Caller& caller, coap::Message response, coap::Type type, Now now)
{
    response.type = type;
    response.token = caller.token;
    return {caller.peer, markOutside(caller, protect(caller, std::move(response), now), now)};
}

std::optional<coap::Message> Responder::serveWhole(coap::Message request, Caller& caller, Now now, const Serve& serve)
{
    if (request.has(coap::OptionNumber::Oscore)) {
        if (std::optional<coap::Message> refusal = unprotect(request, caller, now))
            return refusal;
    }
    caller.unwanted = coap::NoResponse::of(request);
    std::optional<coap::Message> response = serve(request, caller);
    if (!response || caller.unwanted.suppresses(response->code))
        return std::nullopt;
    return protect(caller, std::move(*response), now);
}

coap::Message Responder::protect(const Caller& caller, coap::Message response, Now now)
{
    if (!caller.context)
        return response;
    mark(caller.peer, Layer::Inner, caller.prompts.at(static_cast<std::size_t>(Layer::Inner)), response, now);
    auto sealed = caller.context->protectResponse(response, *caller.binding);
    if (!sealed)
        return {response.type, coap::Code::ServiceUnavailable, response.id, response.token};
    if (caller.binding->observes)
        sealed->code = coap::Code::Content; // The only one that can answer a FETCH.
    return *sealed;
}

coap::Message Responder::markOutside(const Caller& caller, coap::Message response, Now now)
{
    for (const Layer layer : {Layer::Hop, Layer::EndToEnd})
        mark(caller.peer, layer, caller.prompts.at(static_cast<std::size_t>(layer)), response, now);
    return response;
}

std::optional<coap::Message> Responder::unprotect(coap::Message& request, Caller& caller, Now now)
{
    const auto refuse = [&](coap::Code code, const QString& why) { // RFC 8613 §8.2
        return request.refusal(code, why).set(coap::OptionNumber::MaxAge, 0);
    };
    if (const auto header = oscore::Header::of(request); !header)
        return refuse(coap::Code::BadOption, header.error().message);
    const auto [context, name] = admit ? admit(request) : keyring::OscoreAdmission();
    if (!context)
        return refuse(coap::Code::Unauthorized, "Security context not found");
    const bool isReplay = context->isReplay(request);
    auto exchange = context->verifyRequest(request);
    if (!exchange)
        return refuse(isReplay ? coap::Code::Unauthorized : coap::Code::BadRequest, exchange.error().message);
    if (exchange->isDoubtful) {
        auto challenge = context->challenge(*exchange);
        if (!challenge)
            return refuse(coap::Code::ServiceUnavailable, challenge.error().message);
        challenge->type = request.response({}).type;
        return *challenge;
    }

    request = exchange->message;
    caller.identity = name;
    caller.context = context;
    caller.binding = std::make_shared<oscore::Binding>(exchange->binding);
    caller.binding->isNonceSpent |= caller.binding->observes;
    caller.prompts.at(static_cast<std::size_t>(Layer::Inner)) = hear(caller.peer, Layer::Inner, request, now);
    return std::nullopt;
}

} // namespace meshdeck::pm
