#pragma once

#include "app/cli/framework/command.h"

namespace meshdeck::cli {

void addFieldCommands(Commands& commands);
void addDashboardCommands(Commands& commands);

} // namespace meshdeck::cli
