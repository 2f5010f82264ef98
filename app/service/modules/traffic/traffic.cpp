#include "app/service/context.h"

#include "models/base/text.h"

namespace meshdeck::service {

namespace {

Result<api::GetTrafficKeys::Reply> trafficKeys(Context& context, const api::GetTrafficKeys& request)
{
    api::GetTrafficKeys::Reply reply;
    for (const std::string& eid : request.eids()) {
        const fleet::Device* device = context.csmp.nms().fleet().find(Eui64::parse(eid).value_or(Eui64()));
        if (!device || !device->wasHeard())
            return fail((device ? Text::tr("%1 has never registered, so its address is not known.")
                                : Text::tr("There is no device %1."))
                            .arg(toText(eid)));
        reply.add_addresses(std::string(asText(device->endpoint.address.bytes)));
    }
    const CoapSettings& settings = context.csmp.settings().coap;
    reply.set_public_key_pem(context.csmp.nms().signer().publicKey().pem());
    if (const auto& next = context.csmp.nms().nextSigner())
        reply.set_next_public_key_pem(next->publicKey().pem());
    reply.set_pm_option(static_cast<std::uint32_t>(settings.pm.option));
    reply.set_pm_safe_option(static_cast<std::uint32_t>(settings.pm.safeOption));
    reply.set_divider_option(static_cast<std::uint32_t>(settings.observe.dividerOption));
    reply.set_listen_option(static_cast<std::uint32_t>(settings.observe.listenOption));
    reply.set_informative_format(static_cast<std::uint32_t>(settings.observe.informativeFormat));
    return reply;
}

} // namespace

void serveTraffic(Context& context)
{
    context.router.answer<api::ReadTraffic>([&context](const api::ReadTraffic& request) {
        return context.listens ? context.traffic.read(request)
                               : fail(Text::tr("No service is running, so there is no traffic to watch."));
    });
    context.router.handle<api::GetTrafficKeys>([&context](const api::GetTrafficKeys& request, const auto& respond) {
        context.ask(respond, [&context, request] { return trafficKeys(context, request); });
    });
}

} // namespace meshdeck::service
