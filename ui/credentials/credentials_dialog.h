#pragma once

#include "models/api/client.h"
#include "models/api/credentials.pb.h"

#include <QComboBox>

namespace meshdeck::ui {

/// Lists, adds and removes the keys for DTLS and OSCORE.
void openCredentialsDialog(api::Client& client, QWidget* parent);
/// "None", and then the credentials of one kind. Pre-shared keys and certificates count as one.
QComboBox* credentialChoice(api::Client& client, const char* name, api::Credential::Kind kind,
                            const std::string& chosen = {});
/// Empty for none.
std::string chosenCredential(const QComboBox* choice);

} // namespace meshdeck::ui
