#pragma once

#include "models/protocol/csmp/tlv.h"
#include "models/settings/table.h"

namespace meshdeck::service {

/// Where the endpoints listen, as the operator has written it. Empty is off.
struct ListenAddresses {
    QString csmp = QString("[::]:%1").arg(meshdeck::csmp::defaultPort);
    QString coap;
    QString coaps;
    QString schc;
};

[[nodiscard]] const settings::Table<ListenAddresses>& listenSettings();

} // namespace meshdeck::service
