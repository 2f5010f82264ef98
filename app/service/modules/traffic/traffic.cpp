#include "app/service/modules/traffic/traffic.h"

#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/base/text.h"
#include "models/observe/observe_settings.h"
#include "models/pm/path_settings.h"

namespace meshdeck::service {

namespace {

Result<api::GetTrafficKeys::Reply> trafficKeys(CsmpEndpoint& csmp, const settings::Settings& current,
                                               const api::GetTrafficKeys& request)
{
    api::GetTrafficKeys::Reply reply;
    for (const std::string& eid : request.eids()) {
        const fleet::Device* device = csmp.nms().fleet().find(Eui64::parse(eid).value_or(Eui64()));
        if (!device)
            return fail(ErrorCode::NotFound, Text::tr("There is no device %1.").arg(toText(eid)));
        if (!device->wasHeard())
            return fail(ErrorCode::Conflict,
                        Text::tr("%1 has never registered, so its address is not known.").arg(toText(eid)));
        reply.add_addresses(std::string(asText(device->endpoint.address.bytes)));
    }
    const pm::Config measuring = current.of(pm::pathSettings());
    const observe::Config observing = current.of(observe::observeSettings());
    reply.set_public_key_pem(csmp.nms().signer().publicKey().pem());
    if (const auto& next = csmp.nms().nextSigner())
        reply.set_next_public_key_pem(next->publicKey().pem());
    reply.set_pm_option(static_cast<std::uint32_t>(measuring.option));
    reply.set_pm_safe_option(static_cast<std::uint32_t>(measuring.safeOption));
    reply.set_divider_option(static_cast<std::uint32_t>(observing.dividerOption));
    reply.set_listen_option(static_cast<std::uint32_t>(observing.listenOption));
    reply.set_informative_format(static_cast<std::uint32_t>(observing.informativeFormat));
    return reply;
}

} // namespace

void addTraffic(Runtime& runtime, CsmpEndpoint& csmp, traffic::Ring& ring)
{
    // Not for viewers, since it shows what DTLS protects.
    addQuery<api::ReadTraffic>(
        runtime, api::Token::OPERATOR,
        "Gives the packets seen since a number. They are only kept for ten seconds after such a request, so repeat it.",
        [&runtime, &ring](const api::ReadTraffic& request, const ReadView&) {
            return runtime.listens() ? ring.read(request)
                                     : fail(ErrorCode::Unavailable,
                                            Text::tr("No service is running, so there is no traffic to watch."));
        });
    addEngineQuery<api::GetTrafficKeys>(
        runtime, api::Token::VIEWER,
        "Gives what it takes to read packets: public keys, option numbers and the addresses of devices.",
        [&runtime, &csmp](const auto& request) { return trafficKeys(csmp, runtime.currentSettings(), request); });
}

} // namespace meshdeck::service
