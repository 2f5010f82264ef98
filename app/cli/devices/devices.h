#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addProfileCommands(Commands& commands);
void addDeviceCommands(Commands& commands, CLI::App& devices);
void addInventoryCommands(Commands& commands, CLI::App& devices);
void addFileCommands(Commands& commands, CLI::App& devices);
void addNamedFilterCommands(Commands& commands);

} // namespace meshdeck::cli
