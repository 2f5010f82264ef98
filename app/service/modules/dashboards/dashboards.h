#pragma once

#include "models/base/result.h"

namespace meshdeck::service {

class Runtime;

Result<> addDashboards(Runtime& runtime);

} // namespace meshdeck::service
