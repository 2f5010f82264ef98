#pragma once

#include "models/protocol/coap/message.h"

namespace meshdeck::pm {

/// Serves `/ping`, an empty resource for probes.
coap::Message serveEcho(const coap::Message& request);

} // namespace meshdeck::pm
