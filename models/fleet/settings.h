#pragma once

#include "models/fleet/policy.h"

#include "models/settings/coap_settings.h"
#include <QMap>

namespace meshdeck::fleet {

/// Settings by name, as text: the form in which they are stored, typed and shown.
using SettingValues = QMap<QString, QString>;

/// Everything that the operator can set (docs/settings.md).
struct Settings {
    QString listen = QString("[::]:%1").arg(csmp::defaultPort);
    Policy policy;
    QString webhook;      ///< Empty for off.
    QString remote;       ///< Where consoles connect over TLS; empty for off.
    QString metrics;      ///< Where Prometheus reads; empty for off.
    bool spreads = false; ///< Devices are redirected, to give the services on one database equal shares.
    CoapSettings coap;

    /// These settings with some of them changed. A wrong name or value fails the whole.
    [[nodiscard]] Result<Settings> with(const SettingValues& changes) const;
    [[nodiscard]] SettingValues values() const;
};

/// From the names and values that the service gives. A newer service may have settings that are unknown here.
template <typename Listed>
Result<pm::Config> pathConfigIn(const Listed& settings)
{
    SettingValues values;
    for (const auto& setting : settings) {
        if (const auto name = QString::fromStdString(setting.name());
            name.startsWith("pm_") && Settings().values().contains(name))
            values[name] = QString::fromStdString(setting.value());
    }
    return Settings().with(values).map([](const Settings& read) { return read.coap.pm; });
}

} // namespace meshdeck::fleet
