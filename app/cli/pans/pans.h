#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addPanCommands(Commands& commands);
void addBorderRouterCommand(Commands& commands);

} // namespace meshdeck::cli
