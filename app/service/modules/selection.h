#pragma once

#include "app/service/runtime/read_view.h"
#include "models/api/inventory.pb.h"

namespace meshdeck::service {

Result<std::vector<Eui64>> selectEids(const ReadView& view, const api::Selection& selection);

} // namespace meshdeck::service
