#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addHistoryCommand(Commands& commands);
void addReportCommands(Commands& commands);
void addMonitoringCommands(Commands& commands);

} // namespace meshdeck::cli
