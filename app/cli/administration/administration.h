#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addServeCommand(Commands& commands);
void addStopCommand(Commands& commands);
void addStatusCommand(Commands& commands);
void addSettingsCommands(Commands& commands);
void addDeploymentCommands(Commands& commands);
void addStorageCommands(Commands& commands);

} // namespace meshdeck::cli
