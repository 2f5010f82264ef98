#include "app/service/modules/monitoring/history_settings.h"

namespace meshdeck::service {
namespace {

settings::Table<history::Retention> declareHistorySettings()
{
    const auto upToTenYears = settings::wholeSeconds(history::oneDay, 3660 * history::oneDay);
    settings::Table<history::Retention> table(Text::phrase("History"));
    table.add({"keep_reports", Text::phrase("Keep every value"),
               Text::phrase("For so long, the charts can show each report.")},
              &history::Retention::reports, upToTenYears);
    table.add({"keep_hours", Text::phrase("Keep hours"),
               Text::phrase("For so long, they have each hour's minimum, mean and maximum.")},
              &history::Retention::hours, upToTenYears);
    table.add({"keep_days", Text::phrase("Keep days"),
               Text::phrase("The same for each day. Availability reaches back as far.")},
              &history::Retention::days, upToTenYears);
    return table;
}

} // namespace

const settings::Table<history::Retention>& historySettings()
{
    static const auto table = declareHistorySettings();
    return table;
}

} // namespace meshdeck::service
