#pragma once

#include "models/coap/client.h"
#include "models/directory/catalog.h"
#include "models/directory/config.h"
#include "models/pm/responder.h"

namespace meshdeck::directory {

/// What the parts of the directory work with.
struct Context {
    const Config& config;
    coap::Client& client;
    coap::Outbox& outbox;
    pm::Responder& responder;
    keyring::Keyring& keyring;
    Catalog& catalog;
};

} // namespace meshdeck::directory
