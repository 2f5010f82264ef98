#pragma once

#include "models/api/watch.pb.h"
#include "models/fleet/device_table.h"
#include <span>

namespace meshdeck::monitoring {

/// A PAN ID, which networks can share, or the number of one `fleet::Pan`.
enum class PanKey { Id, Number };

/// A PAN's routing tree, from the parents that its devices last reported. A loop among those is cut.
api::GetMesh::Reply meshOf(const fleet::DeviceTable& devices, std::int32_t pan, PanKey key = PanKey::Id);

/// How many other devices reach their border router through one of these.
std::uint32_t countBehind(const fleet::DeviceTable& devices, std::span<const fleet::Device* const> relays);

} // namespace meshdeck::monitoring
