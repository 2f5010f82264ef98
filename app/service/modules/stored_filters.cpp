#include "app/service/modules/stored_filters.h"

#include "models/query/filter.h"
#include "models/store/firmware_tables.h"
#include "models/store/incident_tables.h"
#include "models/store/inventory_tables.h"
#include "models/store/notification_tables.h"

namespace meshdeck::service {
namespace {

struct StoredFilter {
    QString owner; ///< As a sentence names it.
    QString text;
};

/// Those that are still applied.
Result<std::vector<StoredFilter>> loadStoredFilters(store::Database& database)
{
    std::vector<StoredFilter> filters;
    const auto addNamed = [&](store::FilterUse use, const QString& owner) {
        return store::loadFilters(database, use).map([&](const QMap<QString, QString>& named) {
            for (const auto [name, text] : named.asKeyValueRange())
                filters.push_back({owner.arg(name), text});
        });
    };
    const auto addRecords = [&](const auto& records, const QString& owner) {
        return records.map([&](const auto& all) {
            for (const auto& record : all)
                filters.push_back({owner.arg(toText(record.name())), toText(record.filter())});
        });
    };
    const auto addSilences = [&](const std::vector<api::Silence>& silences) {
        for (const api::Silence& silence : silences) {
            if (!silence.has_until_ms() || fromUnixMillis(silence.until_ms()) > wallClock())
                filters.push_back({Text::tr("the silence %1").arg(silence.id()), toText(silence.filter())});
        }
    };
    const auto addRollouts = [&](const std::vector<api::Rollout>& rollouts) {
        for (const api::Rollout& rollout : rollouts) {
            if (rollout.plan().take_later())
                filters.push_back({Text::tr("the rollout %1").arg(rollout.id()), toText(rollout.plan().filter())});
        }
    };
    for (const Result<>& read :
         {addNamed(store::FilterUse::View, Text::tr("the view %1")),
          addNamed(store::FilterUse::AlarmRule, Text::tr("the alarm rule %1")),
          addRecords(store::loadTargets(database), Text::tr("the target %1")),
          addRecords(store::loadReportSchedules(database), Text::tr("the scheduled report %1")),
          store::loadSilences(database).map(addSilences), store::loadRecords(database, 0).map(addRollouts)}) {
        if (!read)
            return fail(read);
    }
    return filters;
}

} // namespace

Result<> checkUnneeded(const QString& subject, const ReadView& view, const fleet::FilterNames& remaining)
{
    const auto filters = loadStoredFilters(view.database);
    if (!filters)
        return fail(filters);
    for (const auto& [owner, text] : *filters) {
        if (query::Filter::parse(text, {}, view.filterNames()) && !query::Filter::parse(text, {}, remaining))
            return fail(ErrorCode::Conflict, Text::tr("“%1” cannot be removed while %2 needs it.").arg(subject, owner));
    }
    return {};
}

} // namespace meshdeck::service
