#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addIncidentCommands(Commands& commands);
void addSilenceCommands(Commands& commands);
void addTimelineCommands(Commands& commands, CLI::App& devices);

} // namespace meshdeck::cli
