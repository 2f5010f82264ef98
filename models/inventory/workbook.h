#pragma once

#include "models/inventory/sheet.h"

namespace meshdeck::inventory {

/// Reads a sheet of an xlsx file, by its name or its number. Without either, it takes the first visible one that holds
/// EIDs.
[[nodiscard]] Result<Sheet> readWorkbook(const QByteArray& file, const QString& sheetName);

} // namespace meshdeck::inventory
