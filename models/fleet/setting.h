#pragma once

#include "models/fleet/settings.h"

namespace meshdeck::fleet {

/// How one setting is shown as text, and read from it.
struct Setting {
    std::function<QString(Settings)> read;
    std::function<Result<>(Settings&, const QString&)> write;
};

QMap<QString, Setting> coapSettings();

} // namespace meshdeck::fleet
