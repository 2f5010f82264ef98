#pragma once

#include "models/protocol/coap/addressed_message.h"
#include "models/traffic/ring.h"

#include <coap3/coap.h>

namespace meshdeck::transport {

/// Shows a message to whoever watches the traffic. libcoap does not tell of its retransmissions and empty messages.
void tap(traffic::Ring& ring, const coap_session_t& session, const coap::Message& message, bool wasSent);

} // namespace meshdeck::transport
