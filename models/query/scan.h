#pragma once

#include "models/fleet/device_table.h"

#include <future>

namespace meshdeck::query {

/// Passes every device of the table to a collector's `add`. A large fleet is cut into parts, which copies of the
/// collector go through at the same time, each on a core of its own. It gives the copies in the order of their parts.
/// A collector that reads memory outside the rows can have a `prefetch`, which gets each device a little earlier.
template <typename Collector>
std::vector<Collector> scanInParts(const fleet::DeviceTable& table, const Collector& empty)
{
    constexpr fleet::Slot leastPart = 50'000;
    const fleet::Slot cores = std::clamp(std::thread::hardware_concurrency(), 1U, 8U);
    const fleet::Slot parts = std::clamp(table.slotCount() / leastPart, 1U, cores);
    const auto scan = [&](fleet::Slot part) {
        Collector collector = empty;
        for (const fleet::Device& device :
             table.between(table.slotCount() * part / parts, table.slotCount() * (part + 1) / parts)) {
            if constexpr (requires { collector.prefetch(device); }) {
                if (const fleet::Device* later = table.ahead(device))
                    collector.prefetch(*later);
            }
            collector.add(device);
        }
        return collector;
    };

    std::vector<std::future<Collector>> others;
    others.reserve(parts);
    for (fleet::Slot part = 1; part < parts; ++part)
        others.push_back(std::async(scan, part));
    std::vector<Collector> filled;
    filled.reserve(parts);
    filled.push_back(scan(0));
    for (std::future<Collector>& other : others)
        filled.push_back(other.get());
    return filled;
}

} // namespace meshdeck::query
