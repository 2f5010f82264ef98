#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addObserveCommands(Commands& commands);
void addRollCallCommands(Commands& commands);
void addPublishCommand(Commands& commands, CLI::App& observe);
void addResourceCommands(Commands& commands);

} // namespace meshdeck::cli
