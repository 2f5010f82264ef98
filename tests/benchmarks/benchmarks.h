#pragma once

#include "models/base/result.h"
#include "tests/support/programs.h"

/// Each benchmark prints its figures beside a baseline from the same run. See docs/performance.md.
namespace meshdeck::bench {

Result<> scale(std::uint32_t devices);
Result<> scaleOnPostgres();
Result<> scaleWithPast();
Result<> yearOfHistory();
Result<> yearOfHistoryOnPostgres();
Result<> httpPaging();
Result<> apiLoad();
Result<> rollout();
Result<> healthGate();
Result<> sharedRadio();
Result<> inventoryImport();
Result<> meshView();
Result<> mapView();
Result<> dashboardPanels();
Result<> captureAnalysis();
Result<> liveChart();
Result<> directoryLookups();
Result<> compressing();
Result<> learning();

/// In a console on that data directory, the worst of each kind of action in the device table, in milliseconds.
Result<std::vector<std::pair<QString, double>>> measureTable(const QString& data, std::uint32_t devices);

void report(const QString& name, const QString& figure, const QString& remark = {});

} // namespace meshdeck::bench
