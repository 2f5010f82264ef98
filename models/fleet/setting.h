#pragma once

#include "models/fleet/settings.h"

namespace meshdeck::fleet {

/// How one setting is shown as text, and read from it.
struct Setting {
    std::function<QString(Settings)> read;
    std::function<Result<>(Settings&, const QString&)> write;
};

QMap<QString, Setting> coapSettings();
QMap<QString, Setting> observeSettings();
QMap<QString, Setting> directorySettings();

/// The low bits of an option's number are its properties (RFC 7252 §5.4.6). Those under the mask must be the default's.
Setting optionSetting(coap::OptionNumber& (*field)(Settings&), unsigned mask, const QString& kind);

} // namespace meshdeck::fleet
