#pragma once

#include "models/api/client.h"

class QWidget;

namespace meshdeck::ui {

class Notifier;

/// Where alarms go: the service's webhooks and email addresses, and this desktop.
void openTargetsDialog(api::Client& client, Notifier& notifier, QWidget* parent);

} // namespace meshdeck::ui
