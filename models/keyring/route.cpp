#include "models/keyring/route.h"

#include "models/base/text.h"

namespace meshdeck::keyring {

Result<ServerRoute> ServerRoute::of(const std::string& uri, const std::string& via, ServerRoute route,
                                    const Keyring& keyring)
{
    const auto parsed = coap::Uri::parse(toText(uri));
    const auto first = via.empty() ? parsed : coap::Uri::parse(toText(via));
    if (!parsed || !first)
        return fail(parsed ? first : parsed);
    route.target = *parsed;
    route.proxy = via.empty() ? std::nullopt : std::optional(*first);

    const api::Credential* forDtls = keyring.find(route.dtls);
    const api::Credential* forOscore = keyring.find(route.oscore);
    if (!route.dtls.empty() && (!forDtls || forDtls->kind() > api::Credential::CERTIFICATE))
        return fail(ErrorCode::NotFound, Text::tr("There is no DTLS credential “%1”.").arg(toText(route.dtls)));
    if (!route.oscore.empty() && (!forOscore || forOscore->kind() != api::Credential::OSCORE))
        return fail(ErrorCode::NotFound, Text::tr("There is no OSCORE credential “%1”.").arg(toText(route.oscore)));
    if (first->isSecure && !forDtls)
        return fail(Text::tr("coaps:// needs a pre-shared key, or the authority of the server's certificate."));
    if (!first->isSecure && forDtls)
        return fail(Text::tr("A DTLS credential needs a coaps:// URI."));
    if (IpAddress::parse(route.target.host).value_or(IpAddress()).isMulticast())
        return fail(Text::tr("The URI must name one server, not a multicast group."));
    return route;
}

} // namespace meshdeck::keyring
