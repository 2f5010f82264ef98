#include "models/proxy/proxied_request.h"
#include "models/protocol/coap/no_response.h"

namespace meshdeck::proxy {

coap::Message ownError(coap::Code code, const QString& why)
{
    return coap::Message().refusal(code, why).set(coap::OptionNumber::MaxAge, 0);
}

std::optional<coap::OptionNumber> MessageForwarder::unknownUnsafeIn(const coap::Message& message) const
{
    using enum coap::OptionNumber;
    static constexpr std::array known{UriHost, Observe, UriPort,  UriPath,     MaxAge,    UriQuery,
                                      Block2,  Block1,  ProxyUri, ProxyScheme, NoResponse};
    for (const coap::Option& option : message.options) {
        if (option.isUnsafe() && option.number != m_observing.listenOption &&
            std::ranges::count(known, option.number) == 0)
            return option.number;
    }
    return std::nullopt;
}

coap::Client::CallId MessageForwarder::send(const ProxiedRequest& proxied,
                                            const std::function<void(const coap::Message&, Now)>& take)
{
    const std::shared_ptr<ServerConnection>& link = proxied.link;
    // A handshake is no part of a round trip.
    const auto isMeasured = std::make_shared<bool>(false);
    const auto onSend = [this, link, isMeasured](coap::Message& request, Now now) {
        // Nor may the option first appear in the midst of a body.
        const bool isMidBody = std::max(request.unsignedValue(coap::OptionNumber::Block1),
                                        request.unsignedValue(coap::OptionNumber::Block2)) >= 16U;
        *isMeasured = !link->isEndToEnd &&
                      (link->isMarked || (!isMidBody && (link->isEstablished || link->peer.credential.empty())));
        link->isMarked = *isMeasured;
        if (*isMeasured && link->holdsMark)
            link->point->observe(request.set(m_config.option, link->lastMark), now);
        else if (*isMeasured)
            link->point->markRequest(request, now);
        link->lastMark = request.unsignedValue(m_config.option).value_or(0);
        return Result<>();
    };
    const auto onResponse = [=, this, token = proxied.requester.token](coap::Message response, Now now) {
        link->isEstablished = true;
        if (link->isEndToEnd) { // As if it were on the client's side, where the request was seen.
            response.token = token;
            response.type = coap::Type::NonConfirmable;
            link->point->observe(response, now);
        } else if (*isMeasured) {
            link->point->hearResponse(response, now);
            link->holdsMark = !response.has(m_config.option);
        }
        const auto unknown = unknownUnsafeIn(response.remove(m_config.option).remove(m_observing.dividerOption));
        take(unknown ? ownError(coap::Code::BadGateway,
                                Text::tr("The response has the unknown option %1.").arg(static_cast<int>(*unknown)))
                     : response,
             now);
    };
    const auto onFailure = [=, this](const coap::Client::Failure& failure, Now now) {
        if (!failure.isTimeout)
            link->point->giveUp(now.wall);
        if (!link->peer.credential.empty() &&
            (!link->isEstablished || !failure.isTimeout || link->point->timeouts() > 2))
            m_connections.retire(*link);
        take(ownError(failure.isTimeout ? coap::Code::GatewayTimeout : coap::Code::BadGateway, failure.why), now);
    };
    return m_client.call({.peer = link->peer,
                          .request = proxied.request,
                          .lifetime = proxied.request.type == coap::Type::Confirmable ? coap::Client::maxTransmitWait
                                                                                      : nonConfirmableWait,
                          .isLasting = proxied.isLasting,
                          .mayGoUnanswered = proxied.mayGoUnanswered,
                          .onSend = proxied.mayGoUnanswered ? decltype(coap::Client::Call::onSend)() : onSend,
                          .onResponse = onResponse,
                          .onSilence = [link](Now now) { link->point->giveUp(now.wall); },
                          .onFailure = onFailure});
}

void MessageForwarder::respond(const Requester& requester, coap::Message response, Now now)
{
    const std::vector<std::string_view> etag = response.values(coap::OptionNumber::ETag);
    if (response.code == coap::Code::Content && !etag.empty() &&
        std::ranges::count(requester.etags, etag.front()) > 0) {
        response.code = coap::Code::Valid;
        response.payload.clear();
        response.remove(coap::OptionNumber::ContentFormat)
            .remove(coap::OptionNumber::Block2)
            .remove(coap::OptionNumber::Size2);
    }
    if (coap::NoResponse{requester.unwanted}.suppresses(response.code))
        return;
    response.type = requester.type;
    response.token = requester.token;
    m_responder.mark(requester.peer, pm::Responder::Layer::ToProxy, requester.prompt, response, now);
    m_outbox.messages.push_back({requester.peer, std::move(response)});
}

void MessageForwarder::refuse(const Requester& requester, coap::Code code, const QString& why, Now now)
{
    respond(requester, ownError(code, why), now);
}

} // namespace meshdeck::proxy
