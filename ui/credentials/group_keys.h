#pragma once

#include "ui/widgets/form_dialog.h"

namespace meshdeck::ui {

/// What an operator does with the key material of an OSCORE group. An error is shown in `parent`.
void openNewGroupKeys(api::Client& client, FormDialog* parent);
void importGroupKeys(api::Client& client, FormDialog* parent);
void exportGroupKeys(api::Client& client, const QString& name, FormDialog* parent);
void rekeyGroup(api::Client& client, const QString& name, FormDialog* parent);

} // namespace meshdeck::ui
