#pragma once

#include "models/fleet/added_fields.h"
#include "models/fleet/config_groups.h"
#include "models/geo/areas.h"

namespace meshdeck::fleet {

/// What the names in a filter stand for. Without arguments it has only the default groups.
struct FilterNames {
    template <typename Names>
    static const Names& none()
    {
        static const Names names;
        return names;
    }

    const ConfigGroups& groups = none<ConfigGroups>();
    const geo::Areas& areas = none<geo::Areas>();
    const AddedFields& fields = none<AddedFields>();
};

} // namespace meshdeck::fleet
