#pragma once

#include "models/base/eui64.h"

#include <QStringList>

namespace meshdeck {

constexpr qsizetype maxNameLength = 128;
constexpr qsizetype maxLabelLength = 64;
constexpr qsizetype maxLabels = 32;

/// The limits on what an operator calls a device.
Result<> checkListing(Eui64 eid, const QString& name, const QStringList& labels);
/// The same for the name of a group, view or rule.
Result<> checkTitle(const QString& name);
/// At commas and semicolons, without blanks or repeats.
QStringList splitLabels(const QString& text);
/// Letters and digits only, in lower case, so that `Device Type` and `device_type` are one name.
QString plainKey(const QString& name);

} // namespace meshdeck
