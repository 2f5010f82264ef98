#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addSimulateCommand(Commands& commands);

} // namespace meshdeck::cli
