#pragma once

#include "models/base/network.h"
#include "models/settings/table.h"

namespace meshdeck::proxy {

struct Config {
    std::vector<Network> networks; ///< The only ones that it forwards to.
    std::optional<Endpoint> next;  ///< A further proxy that gets everything.
};

[[nodiscard]] const settings::Table<Config>& proxySettings();

} // namespace meshdeck::proxy
