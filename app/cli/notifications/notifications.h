#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addNotificationCommands(Commands& commands);

} // namespace meshdeck::cli
