#include "models/editing/selection.h"

#include "models/base/text.h"
#include "models/query/filter.h"

namespace meshdeck::editing {

Result<std::vector<const fleet::Device*>> select(const fleet::DeviceTable& devices, const fleet::FilterNames& names,
                                                 const api::Selection& selection, Instant now)
{
    const auto filter = query::Filter::parse(toText(selection.filter()), now, names);
    if (!filter)
        return fail(filter);
    std::vector<const fleet::Device*> chosen;
    for (const std::uint64_t eid : selection.eids()) {
        if (!chosen.emplace_back(devices.find({eid})))
            return fail(ErrorCode::NotFound, Text::tr("%1 is not in the inventory.").arg(Eui64{eid}.toString()));
    }
    if (selection.eids().empty())
        std::ranges::transform(devices.all(), std::back_inserter(chosen),
                               [](const fleet::Device& device) { return &device; });
    std::erase_if(chosen, [&](const fleet::Device* device) { return !filter->matches(*device); });
    std::ranges::sort(chosen, {}, &fleet::Device::eid);
    chosen.erase(std::unique(chosen.begin(), chosen.end()), chosen.end());
    return chosen;
}

} // namespace meshdeck::editing
