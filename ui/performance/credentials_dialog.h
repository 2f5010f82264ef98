#pragma once

#include "models/api/client.h"

#include <QComboBox>

namespace meshdeck::ui {

/// Lists, adds and removes the keys for DTLS and OSCORE.
void openCredentialsDialog(api::Client& client, QWidget* parent);
/// "None", and then the credentials of one kind, each with its name as its data.
QComboBox* credentialChoice(api::Client& client, const char* name, bool isOscore);

} // namespace meshdeck::ui
