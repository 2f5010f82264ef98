#pragma once

#include "models/base/result.h"

#include <QObject>

#include <functional>

/// Files that the operator names, read and written off the GUI thread. `done` runs on it, unless `context` is gone.
namespace meshdeck::ui {

void readFileLater(const QString& path, qint64 maxSize, QObject* context,
                   std::function<void(const Result<QByteArray>&)> done);
void writeFileLater(const QString& path, QByteArray content, QObject* context,
                    std::function<void(const Result<>&)> done);

} // namespace meshdeck::ui
