#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addFirmwareCommands(Commands& commands);
void addRolloutCommands(Commands& commands);
void addRolloutStartCommand(Commands& commands, CLI::App& rollout);

} // namespace meshdeck::cli
