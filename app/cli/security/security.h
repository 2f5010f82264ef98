#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addKeyCommands(Commands& commands);
void addCredentialCommands(Commands& commands);
void addGroupKeyCommands(Commands& commands, CLI::App& credentials);

} // namespace meshdeck::cli
