#pragma once

#include "models/settings/table.h"

namespace meshdeck::service {

/// Where the API thread's servers listen. Empty is off.
struct ServerAddresses {
    QString remote;
    QString metrics;
    QString http;

    bool operator==(const ServerAddresses&) const = default;
};

[[nodiscard]] const settings::Table<ServerAddresses>& serverSettings();

} // namespace meshdeck::service
