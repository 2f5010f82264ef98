#pragma once

#include "models/settings/table.h"

namespace meshdeck::service {

struct MqttConfig {
    QString url;           ///< Empty for off.
    QString authorityFile; ///< Empty for the system's authorities.
    bool reports = false;

    /// What each topic begins with, without the slash.
    [[nodiscard]] std::string prefix() const;
};

[[nodiscard]] const settings::Table<MqttConfig>& mqttSettings();

} // namespace meshdeck::service
