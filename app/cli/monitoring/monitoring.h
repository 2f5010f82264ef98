#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addWatchCommands(Commands& commands);

} // namespace meshdeck::cli
