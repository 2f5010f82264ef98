#pragma once

#include "app/service/runtime/read_view.h"
#include "models/api/watch.pb.h"
#include "models/fleet/pan_table.h"
#include "models/store/history_tables.h"

/// The three forms of a reply to `GetHistory`.
namespace meshdeck::service {

struct RollUp {
    std::int64_t key = 0;
    Seconds pace{}; ///< How often its devices are asked to report.
};

/// Those that the request names side by side, or else the median and spread of those that match its filter.
Result<api::GetHistory::Reply> historyOfDevices(const api::GetHistory& request, const store::HistoryRange& range,
                                                const ReadView& view);
Result<api::GetHistory::Reply> historyOfRollUp(const RollUp& rollUp, store::HistoryRange range,
                                               store::Database& database);
/// For a request with a split.
Result<api::GetHistory::Reply> historyOfParts(const api::GetHistory& request, store::HistoryRange range,
                                              const fleet::PanTable& pans, const ReadView& view);

} // namespace meshdeck::service
