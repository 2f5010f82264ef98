#include "app/service/modules/observe/observe.h"

#include "app/service/runtime/requests.h"
#include "app/service/transport/coap_endpoint.h"
#include "models/base/text.h"
#include "models/exchange/transfer.h"
#include "models/protocol/coap/formats.h"
#include "models/protocol/coap/link_format.h"
#include "models/protocol/coap/representation.h"
#include <QUrl>
#include <bit>

namespace meshdeck::service {

namespace {

constexpr std::size_t maxAsks = 64;
constexpr std::size_t maxAskedBody = 1 << 20;

/// A request that an operator waits for.
struct Ask {
    Ask(CoapEndpoint& coap, const keyring::ServerRoute& route) : session(coap.client, coap.keyring, route) {}

    exchange::ClientSession session;
    std::optional<exchange::Transfer> transfer;
    bool hasBegun = false;
    bool isDone = false;
};

std::string locationIn(const coap::Message& response)
{
    const auto encoded = [](std::string_view part, const char* plain) {
        return QUrl::toPercentEncoding(toText(part), plain).toStdString();
    };
    std::string location;
    for (const std::string_view segment : response.values(coap::OptionNumber::LocationPath))
        location += '/' + encoded(segment, ":@");
    char separator = '?';
    for (const std::string_view argument : response.values(coap::OptionNumber::LocationQuery)) {
        location += separator + encoded(argument, ":@=/");
        separator = '&';
    }
    return location;
}

api::AskResource::Reply replyFor(const coap::Message& response, const std::string& uri)
{
    api::AskResource::Reply reply;
    reply.set_code(coap::codeText(response.code).toStdString());
    reply.set_success(coap::isSuccess(response.code));
    reply.set_location(locationIn(response));
    observe::interpret(*reply.mutable_value() = observe::valueOf(response), uri);
    // Some servers do not name the format of their list.
    const bool isList = reply.success() && toText(uri).section('?', 0, 0).endsWith("/.well-known/core");
    if (!isList && response.unsignedValue(coap::OptionNumber::ContentFormat) != coap::format::links)
        return reply;
    const coap::FlawedLinks read = coap::parseLinksDespiteFlaws(toText(asText(response.payload)).toStdString());
    reply.set_problem(read.flaw.toStdString());
    for (const coap::Link& link : read.links) {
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
    if (const std::uint32_t size = request.block_size();
        size != 0 && (!std::has_single_bit(size) || size < 16 || size > 1024))
        return fail(Text::tr("A block has 16, 32, 64, 128, 256, 512 or 1024 bytes."));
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

/// The requests that operators wait for, on the worker thread.
class ResourceModule final : public Module {
public:
    ResourceModule(Runtime& runtime, CoapEndpoint& coap) : m_runtime(runtime), m_coap(coap) {}

    Result<> start(const Call<api::AskResource>& call)
    {
        if (m_asks.size() >= maxAsks)
            return fail(ErrorCode::Limit, Text::tr("Too many requests are under way."));
        api::AskResource request = call.request();
        if (!request.eid().empty()) {
            const auto device =
                m_coap.resourceAt(request.eid(), request.uri(), !request.dtls().empty() && request.proxy().empty());
            if (!device)
                return fail(device);
            request.set_uri(device->uri);
        }
        const auto message = messageFor(request);
        if (!message)
            return fail(message);
        const auto route = keyring::ServerRoute::of(request, m_coap.keyring);
        if (!route)
            return fail(route);

        Ask& ask = m_asks.emplace_back(m_coap, *route);
        ask.transfer.emplace(ask.session, *message, maxAskedBody,
                             [this, &ask, call](const Result<coap::Message>& response, Now) {
                                 ask.isDone = true;
                                 m_runtime.onViewThread([call, response](const ReadView&) {
                                     call.reply(response.map([&](const coap::Message& whole) {
                                         return replyFor(whole, call.request().uri());
                                     }));
                                 });
                             });
        if (request.block_size() != 0)
            ask.transfer->setExponent(static_cast<std::uint32_t>(std::countr_zero(request.block_size() / 16)));
        return {};
    }

    Deadline advance(Now now)
    {
        std::erase_if(m_asks, std::mem_fn(&Ask::isDone));
        for (Ask& ask : m_asks) {
            if (ask.session.isReady() && !ask.hasBegun) {
                ask.hasBegun = true;
                ask.transfer->start(now);
            }
        }
        return {};
    }

    [[nodiscard]] QString userOf(const std::string& credential) const
    {
        const bool isUsed =
            std::ranges::any_of(m_asks, [&](const Ask& ask) { return ask.session.route().oscore == credential; });
        return isUsed ? Text::tr("A request under way") : QString();
    }

private:
    Runtime& m_runtime;
    CoapEndpoint& m_coap;
    std::list<Ask> m_asks;
};

AuditRecord auditAsk(const api::AskResource& request, const api::AskResource::Reply& reply)
{
    return {Text::phrase("Sent %1 to %2: %3.")
                .arg(toText(api::AskResource::Method_Name(request.method())), toText(request.eid() + request.uri()),
                     toText(reply.code())),
            request.eid().empty() ? 0U : 1U};
}

} // namespace

void addResources(Runtime& runtime, CoapEndpoint& coap)
{
    auto& subject = runtime.add<ResourceModule>(runtime, coap);
    coap.addEngine(
        {std::bind_front(&ResourceModule::advance, &subject), std::bind_front(&ResourceModule::userOf, &subject)});

    addStagedCommand<api::AskResource>(runtime, api::Token::OPERATOR, "Makes one CoAP request, with its blocks.",
                                       noTopic, auditAsk, [&runtime, &subject](const auto& call, const ReadView&) {
                                           runtime.onWorker([&subject, call] {
                                               if (const Result<> started = subject.start(call); !started)
                                                   call.reply(fail(started));
                                           });
                                       });
}

} // namespace meshdeck::service
