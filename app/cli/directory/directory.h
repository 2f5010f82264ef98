#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addDirectoryCommands(Commands& commands);

} // namespace meshdeck::cli
