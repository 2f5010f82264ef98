#pragma once

#include "models/api/paths.pb.h"
#include "models/capture/capture_file.h"
#include "models/protocol/pm/config.h"

namespace meshdeck::pm {

struct AnalysisOptions {
    static constexpr std::size_t maxFlows = 10'000;
    static constexpr qsizetype maxCaptures = 16;

    Config config;
    bool keepsHistory = false; ///< With points and packets, for charts.
    capture::Progress progress;
};

/// Measures the marked flows in captures, which are given in their order from client to server. A flow's totals are
/// those of the first capture that has it.
Result<api::Analysis> analyze(const QStringList& paths, const AnalysisOptions& options);

} // namespace meshdeck::pm
