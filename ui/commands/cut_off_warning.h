#pragma once

#include "models/api/client.h"
#include "models/api/inventory.pb.h"

class QWidget;

namespace meshdeck::ui {

/// Asks before a command that can silence devices. It adds to `consequence` how many others are behind them.
void confirmCutOff(api::Client& client, const api::Selection& devices, QWidget* parent, const QString& question,
                   const QString& consequence, const QString& verb, const std::function<void()>& then);

} // namespace meshdeck::ui
