#pragma once

#include "models/base/network.h"
#include "models/protocol/pm/config.h"
#include "models/settings/directory_config.h"
#include "models/settings/observe_config.h"

namespace meshdeck {

/// The settings of the standard CoAP endpoint, and of what runs on it.
struct CoapSettings {
    QString listen;       ///< Empty for off.
    QString secureListen; ///< With DTLS; empty for off.
    QString schcListen;   ///< For SCHC over UDP; empty for off.
    std::vector<Network> proxyNetworks;
    std::optional<Endpoint> nextProxy;
    pm::Config pm;
    observe::Config observe;
    directory::Config directory;
};

} // namespace meshdeck
