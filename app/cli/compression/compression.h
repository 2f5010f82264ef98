#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addCodecCommands(Commands& commands);
void addRuleSetCommands(Commands& commands, CLI::App& schc);

} // namespace meshdeck::cli
