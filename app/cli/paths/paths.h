#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addPathCommands(Commands& commands);
void addProbeCommands(Commands& commands, CLI::App& pm);

} // namespace meshdeck::cli
