#pragma once

#include "models/api/client.h"

class QWidget;

namespace meshdeck::ui {

/// How the service itself is doing: its alarms, its disk, its rates and what has become of the datagrams.
void openStatusDialog(api::Client& client, QWidget* parent);

} // namespace meshdeck::ui
