#pragma once

#include "models/editing/selection.h"

namespace meshdeck::editing {

/// The next part of a CSV file that an import reads back without loss.
Result<api::ExportDevices::Reply> exportDevices(const fleet::DeviceTable& devices, const fleet::FilterNames& known,
                                                const api::ExportDevices& request, Instant now);

} // namespace meshdeck::editing
