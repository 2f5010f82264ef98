#pragma once

#include "models/settings/table.h"

namespace meshdeck::service {

struct AlarmConfig {
    QString webhook;       ///< Empty for off.
    QString smtp;          ///< Likewise.
    QString webhookSecret; ///< Likewise.
    QString smtpFrom = "meshdeck@localhost";
    int databaseLimit = 0; ///< In GB; 0 for none.
};

[[nodiscard]] const settings::Table<AlarmConfig>& alarmSettings();

[[nodiscard]] bool isHttpUrl(const QString& text);

} // namespace meshdeck::service
