#pragma once

#include "app/service/runtime/read_view.h"
#include "models/api/inventory.pb.h"

namespace meshdeck::service {

Result<std::vector<Eui64>> selectEids(const ReadView& view, const api::Selection& selection);

/// The devices that a command acts on. An empty selection is every device, but leaving it out is an error.
template <typename Request>
Result<std::vector<Eui64>> selectTargets(const ReadView& view, const Request& request)
{
    if (!request.has_devices())
        return fail(Text::tr("The request has no selection. For every device, give one with an empty filter."));
    return selectEids(view, request.devices());
}

} // namespace meshdeck::service
