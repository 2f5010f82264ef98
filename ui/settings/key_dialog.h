#pragma once

#include "models/api/client.h"
#include "ui/widgets/page.h"

namespace meshdeck::ui {

/// Leads through replacing the signing key in steps.
void openKeyDialog(api::Client& client, Navigator& navigator, QWidget* parent);

} // namespace meshdeck::ui
