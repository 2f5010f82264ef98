#include "models/pm/echo_resource.h"

#include "models/coap/uri.h"

namespace meshdeck::pm {

coap::Message serveEcho(const coap::Message& request)
{
    constexpr std::uint32_t linkFormat = 40;
    const std::string path = coap::pathOf(request);
    if (path != "/ping" && path != "/.well-known/core")
        return request.response(coap::Code::NotFound);
    if (request.code != coap::Code::Get)
        return request.response(coap::Code::MethodNotAllowed);
    if (path == "/ping")
        return request.response(coap::Code::Content).set(coap::OptionNumber::MaxAge, 0);
    return request.response(coap::Code::Content, toBytes(asBytes("</ping>")))
        .set(coap::OptionNumber::ContentFormat, linkFormat);
}

} // namespace meshdeck::pm
