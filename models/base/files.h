#pragma once

#include "models/base/result.h"

#include <QByteArray>

namespace meshdeck {

/// Small files that the operator names. Not for engines, nor for the GUI thread.
Result<QByteArray> readWholeFile(const QString& path, qint64 maxSize);

enum class Readers { AsUsual, OnlyOwner };
/// An earlier file stays whole if it fails.
Result<> writeWholeFile(const QString& path, const QByteArray& content, Readers readers = Readers::AsUsual);

} // namespace meshdeck
