#include "app/coap/tap.h"

#include "app/coap/libcoap.h"

namespace meshdeck::transport {

void tap(traffic::Ring& ring, const coap_session_t& session, const coap::Message& message, bool wasSent)
{
    if (!ring.isWatched())
        return;
    const Endpoint own = fromLibcoap(*coap_session_get_addr_local(&session));
    const Endpoint other = fromLibcoap(*coap_session_get_addr_remote(&session));
    ring.add({{},
              wasSent ? own : other,
              wasSent ? other : own,
              message.encode(),
              wasSent,
              coap_session_get_proto(&session) != COAP_PROTO_UDP});
}

} // namespace meshdeck::transport
