#pragma once

#include "models/api/client.h"
#include "models/api/firmware.pb.h"

class QWidget;

namespace meshdeck::ui {

/// Changes the plan of a rollout that has started, with the wizard's pages.
void openEditPlanDialog(api::Client& client, const api::Rollout& rollout, QWidget* parent);

} // namespace meshdeck::ui
