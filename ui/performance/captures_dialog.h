#pragma once

#include "models/api/client.h"
#include "models/api/paths.pb.h"
#include "models/api/service.pb.h"

#include <QWidget>

namespace meshdeck::ui {

/// Reads captures under the service's settings. It is called off the GUI thread, and stops when `progress` says false.
using Analyzer = std::function<Result<api::Analysis>(const QStringList& paths, const api::GetSettings::Reply& settings,
                                                     const std::function<bool(double)>& progress)>;

/// Lets the operator put captures in their order along the path, and analyses them.
void openCapturesDialog(api::Client& client, const Analyzer& analyzer, const QStringList& paths, QWidget* parent,
                        std::function<void(const api::Analysis&)> then);

} // namespace meshdeck::ui
