#pragma once

#include "models/api/client.h"

class QWidget;

namespace meshdeck::ui {

void openTokensDialog(api::Client& client, QWidget* parent);
void openServicesDialog(api::Client& client, QWidget* parent);

} // namespace meshdeck::ui
