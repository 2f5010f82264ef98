#pragma once

#include "models/api/directory.pb.h"
#include "models/base/endpoint.h"
#include "models/directory/registration_store.h"
#include <set>

namespace meshdeck::directory {

/// What tells a device's endpoints.
struct DeviceClues {
    std::vector<std::string> names;
    std::string host; ///< As in a URI; empty if it is not known, or shared.
};

/// The devices whose names a search has found, as their endpoints would give them.
struct NamedDevices {
    std::set<std::string> endpointNames;
    std::set<IpAddress> addresses;
};

/// The endpoints that are shown, and the service's own that have expired, by sector. With clues, only the device's.
Result<api::BrowseDirectory::Reply> browse(const RegistrationStore& store, const api::BrowseDirectory& request,
                                           const std::optional<DeviceClues>& clues, Now now,
                                           const NamedDevices& named = {});

} // namespace meshdeck::directory
