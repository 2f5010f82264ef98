#pragma once

#include "models/fleet/policy.h"

#include <QMap>

namespace meshdeck::fleet {

/// Settings by name, as text: the form in which they are stored, typed and shown.
using SettingValues = QMap<QString, QString>;

/// Everything that the operator can set (docs/settings.md).
struct Settings {
    QString listen = QString("[::]:%1").arg(csmp::defaultPort);
    Policy policy;
    QString webhook; ///< Empty for off.

    /// These settings with some of them changed. A wrong name or value fails the whole.
    [[nodiscard]] Result<Settings> with(const SettingValues& changes) const;
    [[nodiscard]] SettingValues values() const;
};

} // namespace meshdeck::fleet
