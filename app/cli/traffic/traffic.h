#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addTrafficCommands(Commands& commands);

} // namespace meshdeck::cli
