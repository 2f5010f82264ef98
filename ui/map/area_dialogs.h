#pragma once

#include "models/api/client.h"
#include "models/geo/shape.h"

class QWidget;

namespace meshdeck::ui {

/// Lists the areas, and imports and removes them. `show` gets the filter of one that the operator wants to see.
void openAreaList(api::Client& client, const std::function<void(const QString&)>& show, QWidget* parent);
/// Asks for a name under which the ring is saved.
void openSaveAreaDialog(api::Client& client, const geo::Path& ring, QWidget* parent);

} // namespace meshdeck::ui
