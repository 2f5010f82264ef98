#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addGroupCommands(Commands& commands, CLI::App& devices);
void addJobCommands(Commands& commands, CLI::App& devices);
void addPushCommand(Commands& commands, CLI::App& groups);
void addKeyJobCommands(Commands& commands, CLI::App& key);

} // namespace meshdeck::cli
