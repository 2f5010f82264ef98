#pragma once

#include "models/api/client.h"

class QWidget;

namespace meshdeck::ui {

/// Lists the threshold alarms, and adds and removes them.
void openRulesDialog(api::Client& client, QWidget* parent);

} // namespace meshdeck::ui
