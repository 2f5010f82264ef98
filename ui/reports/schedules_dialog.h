#pragma once

#include "models/api/client.h"
#include "models/api/reports.pb.h"

class QWidget;

namespace meshdeck::ui {

/// Lists the reports that are sent by email, and offers to add one with the rows and the filter of this one.
void openSchedulesDialog(api::Client& client, const api::GetAvailability& report, QWidget* parent);

} // namespace meshdeck::ui
