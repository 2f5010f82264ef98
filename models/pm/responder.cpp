#include "models/pm/responder.h"

namespace meshdeck::pm {

Gauge* Responder::gaugeOf(const coap::Peer& client, Layer layer)
{
    const auto* gauge = m_gauges.find({client, layer});
    return gauge ? gauge->get() : nullptr;
}

std::optional<Prompt> Responder::hear(const coap::Peer& client, Layer layer, coap::Message& request, Now now)
{
    const bool isSafe = layer == Layer::EndToEnd;
    const coap::OptionNumber option = isSafe ? m_config.safeOption : m_config.option;
    std::optional<Prompt> prompt;
    if (Mark::of(request, option)) {
        std::shared_ptr<Gauge>& gauge = m_gauges[{client, layer}];
        if (!gauge) {
            gauge = std::make_shared<Gauge>(m_config, Gauge::Setup{.seat = Gauge::Seat::Server, .isSafe = isSafe});
            if (onNewFlow)
                onNewFlow(client, layer, gauge);
        }
        prompt = gauge->hearRequest(request, now);
    }
    request.remove(option);
    return prompt;
}

void Responder::mark(const coap::Peer& client, Layer layer, const std::optional<Prompt>& prompt,
                     coap::Message& response, Now now)
{
    if (Gauge* gauge = prompt ? gaugeOf(client, layer) : nullptr)
        gauge->markResponse(response, *prompt, now);
}

std::optional<coap::Message> Responder::answer(const coap::Parcel& request, Now now, const Serve& serve)
{
    const auto [record, isNew] = m_repeats.note(request, now.running);
    if (!isNew) {
        for (const Layer layer : {Layer::Hop, Layer::EndToEnd}) {
            if (Gauge* gauge = gaugeOf(request.peer, layer))
                gauge->meter.noteDuplicate();
        }
        return record.response;
    }

    coap::Message asked = request.message;
    const auto hop = hear(request.peer, Layer::Hop, asked, now);
    const auto endToEnd = hear(request.peer, Layer::EndToEnd, asked, now);
    coap::Message response =
        asked.has(coap::OptionNumber::Oscore) ? serveProtected(request.peer, asked, now, serve) : serve(asked, false);
    mark(request.peer, Layer::Hop, hop, response, now);
    mark(request.peer, Layer::EndToEnd, endToEnd, response, now);
    if (asked.type == coap::Type::Confirmable)
        record.response = response;
    return response;
}

coap::Message Responder::serveProtected(const coap::Peer& client, const coap::Message& envelope, Now now,
                                        const Serve& serve)
{
    const auto refuse = [&](coap::Code code, const QString& why) { // RFC 8613 §8.2
        return envelope.refusal(code, why).set(coap::OptionNumber::MaxAge, 0);
    };
    if (const auto header = oscore::Header::of(envelope); !header)
        return refuse(coap::Code::BadOption, header.error().message);
    oscore::SecurityContext* context = contextFor ? contextFor(envelope) : nullptr;
    if (!context)
        return refuse(coap::Code::Unauthorized, "Security context not found");
    const bool isReplay = context->isReplay(envelope);
    auto exchange = context->verifyRequest(envelope);
    if (!exchange)
        return refuse(isReplay ? coap::Code::Unauthorized : coap::Code::BadRequest, exchange.error().message);

    Result<coap::Message> sealed;
    if (exchange->isDoubtful) {
        sealed = context->challenge(*exchange);
    } else {
        const auto inner = hear(client, Layer::Inner, exchange->message, now);
        coap::Message response = serve(exchange->message, true);
        mark(client, Layer::Inner, inner, response, now);
        sealed = context->protectResponse(response, exchange->binding);
    }
    if (!sealed)
        return refuse(coap::Code::ServiceUnavailable, sealed.error().message);
    sealed->type = envelope.response({}).type;
    return *sealed;
}

} // namespace meshdeck::pm
