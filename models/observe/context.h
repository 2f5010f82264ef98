#pragma once

#include "models/observe/multicast_demux.h"
#include "models/observe/observation_log.h"
#include "models/pm/responder.h"
#include "models/protocol/coap/client.h"

namespace meshdeck::observe {

/// What the three roles work with.
struct ObserveContext {
    const Config& config;
    coap::Client& client;
    coap::Outbox& outbox;
    pm::Responder& responder;
    keyring::Keyring& keyring;
    MulticastTransport& transport;
    MulticastDemux& demux;
    ObservationLog& observationLog;
};

} // namespace meshdeck::observe
