#pragma once

#include "models/api/client.h"
#include "models/api/fields.pb.h"

class QWidget;

namespace meshdeck::ui {

/// Lists the added fields and the vendors' .proto files, and leads to the dialogs below.
void openFieldsDialog(api::Client& client, QWidget* parent);

/// The path may be empty.
void openSchemaDialog(api::Client& client, const QString& path, QWidget* parent);
void openNewFieldDialog(api::Client& client, QWidget* parent);
/// Asks whether the field's TLV is to be added to the reports that lack it.
void offerToReport(api::Client& client, const api::Field& field, QWidget* parent);

} // namespace meshdeck::ui
