#include "app/service/context.h"
#include "app/service/modules/audit_format.h"
#include "app/service/transport/coap_endpoint.h"
#include "models/base/text.h"
#include "models/exchange/transfer.h"
#include "models/protocol/coap/formats.h"
#include "models/protocol/coap/link_format.h"
#include "models/protocol/coap/representation.h"

namespace meshdeck::service {

namespace {

constexpr std::size_t maxAsks = 64;
constexpr std::size_t maxAskedBody = 1 << 20;

/// A request that an operator waits for.
struct Ask {
    Ask(CoapEndpoint& coap, const keyring::Route& route) : session(coap.client, coap.keyring, route) {}

    exchange::ClientSession session;
    std::optional<exchange::Transfer> transfer;
    bool hasBegun = false;
    bool isDone = false;
};

api::AskResource::Reply replyFor(const coap::Message& response)
{
    api::AskResource::Reply reply;
    reply.set_code(coap::codeText(response.code).toStdString());
    reply.set_success(coap::isSuccess(response.code));
    observe::interpret(*reply.mutable_value() = observe::valueOf(response));
    const bool hasLinks = response.unsignedValue(coap::OptionNumber::ContentFormat) == coap::format::links;
    for (const coap::Link& link :
         coap::parseLinks(hasLinks ? asText(response.payload) : "").value_or(std::vector<coap::Link>())) {
        api::AskResource::Link& added = *reply.add_links();
        added.set_target(link.target);
        added.set_attributes(coap::attributesOf(link));
        added.set_observable(link.find("obs") != nullptr);
    }
    return reply;
}

Result<coap::Message> messageFor(const api::AskResource& request)
{
    if (!api::AskResource::Method_IsValid(request.method()) || request.text().size() > maxAskedBody)
        return fail(
            Text::tr("The method is unknown, or the body has more than %1 bytes.").arg(formatCount(maxAskedBody)));
    coap::Message message{.code = static_cast<coap::Code>(request.method() + 1)};
    if (request.text().empty())
        return message;
    return coap::parseFormat(request.format().empty() ? "text" : toText(request.format()))
        .and_then([&](std::uint32_t format) {
            return coap::payloadFor(format, toText(request.text())).map([&](const Bytes& payload) {
                message.payload = payload;
                return message.set(coap::OptionNumber::ContentFormat, format);
            });
        });
}

Result<> startAsk(Context& context, std::list<Ask>& asks, api::AskResource request,
                  const api::Respond<api::AskResource>& respond)
{
    if (asks.size() >= maxAsks)
        return fail(Text::tr("Too many requests are under way."));
    if (!request.eid().empty()) {
        const auto device =
            context.coap->resourceAt(request.eid(), request.uri(), !request.dtls().empty() && request.proxy().empty());
        if (!device)
            return fail(device);
        request.set_uri(device->uri);
    }
    return messageFor(request).and_then([&](const coap::Message& message) {
        return keyring::Route::of(request, context.coap->keyring).map([&](const keyring::Route& route) {
            Ask& ask = asks.emplace_back(*context.coap, route);
            ask.transfer.emplace(ask.session, message, maxAskedBody,
                                 [&context, &ask, respond](const Result<coap::Message>& response, Now) {
                                     ask.isDone = true;
                                     context.router.post([respond, response] { respond(response.map(replyFor)); });
                                 });
        });
    });
}

void auditResources(api::Router& router)
{
    router.audit<api::AskResource>([](const api::AskResource& request, const auto& reply) {
        return AuditRecord{Text::tr("Sent %1 to %2: %3.")
                               .arg(toText(api::AskResource::Method_Name(request.method())),
                                    toText(request.eid() + request.uri()), toText(reply.code())),
                           request.eid().empty() ? 0U : 1U};
    });
}

} // namespace

void serveResources(Context& context)
{
    auditResources(context.router);
    if (!context.coap)
        return;
    const auto owned = std::make_shared<std::list<Ask>>();
    const auto advance = [owned](Now now) {
        std::erase_if(*owned, std::mem_fn(&Ask::isDone));
        for (Ask& ask : *owned) {
            if (ask.session.isReady() && !std::exchange(ask.hasBegun, true))
                ask.transfer->start(now);
        }
        return Deadline();
    };
    const auto userOf = [asks = owned.get()](const std::string& name) {
        const bool isUsed =
            std::ranges::any_of(*asks, [&](const Ask& ask) { return ask.session.route().oscore == name; });
        return isUsed ? Text::tr("A request under way") : QString();
    };
    context.coap->host({advance, userOf});
    context.router.handle<api::AskResource>([&context, asks = owned.get()](const auto& request, const auto& respond) {
        context.worker.loop().post([&context, asks, request, respond] {
            if (const Result<> started = startAsk(context, *asks, request, respond); !started)
                respond(fail(started));
        });
    });
}

} // namespace meshdeck::service
