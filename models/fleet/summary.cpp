#include "models/fleet/summary.h"

#include <map>

namespace meshdeck::fleet {

FleetSummary summarize(const DeviceTable& table)
{
    FleetSummary summary;
    absl::flat_hash_map<const Product*, std::size_t> byProduct;
    for (const Device& device : table.all()) {
        if (device.retired)
            continue;
        ++summary.byState[static_cast<std::size_t>(device.state)];
        ++byProduct[&device.runs()];
    }
    std::map<std::pair<QString, QString>, std::size_t> byVersion;
    for (const auto& [product, count] : byProduct) {
        if (!product->firmware.isEmpty())
            byVersion[{product->model, product->firmware}] += count;
    }
    for (const auto& [version, count] : byVersion)
        summary.versions.push_back({version.first, version.second, count});
    std::ranges::stable_sort(summary.versions, std::greater(), &FleetSummary::Version::devices);
    return summary;
}

} // namespace meshdeck::fleet
