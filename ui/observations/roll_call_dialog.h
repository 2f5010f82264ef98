#pragma once

#include "models/api/client.h"
#include "models/api/observations.pb.h"

class QWidget;

namespace meshdeck::ui {

/// Shows a published value's last roll call, and starts or stops one. A roll call goes on when the dialog is closed.
void openRollCallDialog(api::Client& client, const api::Observation& published, QWidget* parent);

} // namespace meshdeck::ui
