#pragma once

#include "models/directory/config.h"
#include "models/directory/registration_store.h"
#include "models/pm/responder.h"
#include "models/protocol/coap/client.h"

namespace meshdeck::directory {

/// What the parts of the directory work with.
struct DirectoryContext {
    const Config& config;
    coap::Client& client;
    coap::Outbox& outbox;
    pm::Responder& responder;
    keyring::Keyring& keyring;
    RegistrationStore& store;
};

} // namespace meshdeck::directory
