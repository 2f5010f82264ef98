#pragma once

#include "models/fleet/csmp_client.h"
#include "models/fleet/filter_names.h"
#include "models/fleet/signers.h"
#include "models/fleet/tlv_reader.h"

namespace meshdeck::fleet {

/// What an engine needs to send requests to devices. It cannot take datagrams, admit devices or change the policy.
struct DeviceAccess {
    Fleet& fleet;
    const ConfigGroups& groups;
    const geo::Areas& areas;
    const Policy& policy;
    CsmpClient& client;
    TlvReader& reader;
    Signers& signers;
    AirtimeScheduler& airtime;
};

} // namespace meshdeck::fleet
