#pragma once

#include "models/api/client.h"

class QWidget;

namespace meshdeck::ui {

enum class Closing { StopService, KeepService };

/// For a console that runs the service itself, which `client` is attached to. It says what would no longer be watched,
/// and asks. With an empty inventory there is nothing to ask about. `then` does not run if the operator cancels.
void askBeforeClosing(api::Client& client, QWidget* window, const std::function<void(Closing)>& then);

} // namespace meshdeck::ui
