#pragma once

#include "models/api/client.h"

class QWidget;

namespace meshdeck::ui {

/// Lists the device profiles, and lets the operator add, change and remove their own.
void openProfilesDialog(api::Client& client, QWidget* parent);

} // namespace meshdeck::ui
