#pragma once

#include "models/fleet/device_profile.h"
#include "models/fleet/device_table.h"
#include "models/fleet/filter_names.h"
#include "models/store/database.h"

namespace meshdeck::service {

/// What is stored, for the view thread: a read-only connection, and the devices as of the last commit.
struct ReadView {
    store::Database& database;
    fleet::DeviceTable devices;
    fleet::ConfigGroups groups;
    fleet::ProfileTable profiles;
    geo::Areas areas;
    fleet::AddedFields fields;

    [[nodiscard]] fleet::FilterNames filterNames() const { return {groups, areas, fields}; }
};

} // namespace meshdeck::service
