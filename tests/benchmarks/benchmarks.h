#pragma once

#include "models/base/result.h"
#include "tests/support/programs.h"

/// Each benchmark prints its figures beside a baseline from the same run. See docs/performance.md.
namespace meshdeck::bench {

Result<> registrations();
Result<> deviceTable();
Result<> rollout();
Result<> inventoryImport();
Result<> meshView();
Result<> captureAnalysis();
Result<> liveChart();
Result<> directoryLookups();
Result<> compressing();
Result<> learning();

void report(const QString& name, const QString& figure, const QString& remark = {});

} // namespace meshdeck::bench
