#include "app/service/modules/selection.h"

#include "models/editing/selection.h"

namespace meshdeck::service {

Result<std::vector<Eui64>> selectEids(const ReadView& view, const api::Selection& selection)
{
    return editing::select(view.devices, view.filterNames(), selection, wallClock()).map([](const auto& devices) {
        std::vector<Eui64> eids(devices.size());
        std::ranges::transform(devices, eids.begin(), &fleet::Device::eid);
        return eids;
    });
}

} // namespace meshdeck::service
