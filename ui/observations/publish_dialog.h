#pragma once

#include "models/api/client.h"
#include "models/api/observations.pb.h"

class QWidget;

namespace meshdeck::ui {

/// Without a path it asks for one. If a value is published there, it changes that, and keeps its settings.
void openPublishDialog(api::Client& client, const QString& path, QWidget* parent,
                       std::function<void(const api::Publish::Reply&)> then);

} // namespace meshdeck::ui
