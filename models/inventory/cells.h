#pragma once

#include "models/api/inventory.pb.h"
#include "models/base/eui64.h"

namespace meshdeck::inventory {

constexpr int maxProperties = 64;
constexpr qsizetype maxValueLength = 1024;

/// Refuses one that a spreadsheet has taken for a number, since its digits cannot be had back.
Result<Eui64> readEid(QString cell);
Result<bool> readYesOrNo(const QString& cell);

/// For CSV: quoted where needed, and behind an apostrophe where a spreadsheet would run it as a formula.
QString writeText(const QString& text);
/// Takes that apostrophe off again.
QString readText(const QString& cell);
/// Without an exponent, and with as few digits as give it back.
QString writeNumber(double number);
/// With colons if a spreadsheet would take it for a number.
QString writeEid(Eui64 eid);

/// The limits on one row.
Result<> checkEntry(const api::InventoryEntry& entry);

} // namespace meshdeck::inventory
