#pragma once

#include "models/observe/ledger.h"
#include "models/observe/multicast_demux.h"
#include "models/pm/responder.h"
#include "models/protocol/coap/client.h"

namespace meshdeck::observe {

/// What the three roles work with.
struct Context {
    const Config& config;
    coap::Client& client;
    coap::Outbox& outbox;
    pm::Responder& responder;
    keyring::Keyring& keyring;
    MulticastTransport& transport;
    MulticastDemux& demux;
    Ledger& ledger;
};

} // namespace meshdeck::observe
