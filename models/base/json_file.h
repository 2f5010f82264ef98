#pragma once

#include "models/base/result.h"

#include <QJsonValue>

namespace meshdeck {

/// An object or array, in UTF-8, UTF-16 or Latin-1. An error names its line and column.
Result<QJsonValue> parseJsonFile(const QByteArray& content);

} // namespace meshdeck
