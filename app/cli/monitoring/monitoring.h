#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addMonitoringCommands(Commands& commands);

} // namespace meshdeck::cli
