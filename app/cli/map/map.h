#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addAreaCommands(Commands& commands);

} // namespace meshdeck::cli
