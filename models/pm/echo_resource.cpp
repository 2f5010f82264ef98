#include "models/pm/echo_resource.h"

#include "models/protocol/coap/uri.h"

namespace meshdeck::pm {

coap::Message serveEcho(const coap::Message& request)
{
    if (coap::pathOf(request) != "/ping")
        return request.response(coap::Code::NotFound);
    if (request.code != coap::Code::Get)
        return request.response(coap::Code::MethodNotAllowed);
    return request.response(coap::Code::Content).set(coap::OptionNumber::MaxAge, 0);
}

} // namespace meshdeck::pm
