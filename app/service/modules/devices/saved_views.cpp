#include "app/service/modules/devices/devices.h"

#include "app/service/runtime/requests.h"
#include "models/api/inventory.pb.h"
#include "models/api/topics.h"
#include "models/base/listing.h"
#include "models/base/text.h"
#include "models/query/filter.h"
#include "models/store/inventory_tables.h"

namespace meshdeck::service {

namespace {

Result<api::ListViews::Reply> listViews(const api::ListViews&, const ReadView& stored)
{
    return store::loadFilters(stored.database, store::FilterUse::View).map([](const QMap<QString, QString>& views) {
        api::ListViews::Reply reply;
        for (const auto [name, filter] : views.asKeyValueRange()) {
            api::View& view = *reply.add_views();
            view.set_name(name.toStdString());
            view.set_filter(filter.toStdString());
        }
        return reply;
    });
}

/// Gives the filter that the view has had.
Result<QString> checkViewChange(const ReadView& stored, const QString& name, const std::optional<QString>& filter)
{
    constexpr qsizetype maxViews = 200;
    const auto views = store::loadFilters(stored.database, store::FilterUse::View);
    if (!views)
        return fail(views);
    if (!filter && !views->contains(name))
        return fail(ErrorCode::NotFound, Text::tr("There is no view “%1”.").arg(name));
    if (!filter)
        return views->value(name);
    if (views->size() >= maxViews && !views->contains(name))
        return fail(ErrorCode::Limit, Text::tr("There can be at most %1 views.").arg(maxViews));
    if (const auto parsed = query::Filter::parse(*filter, wallClock(), stored.filterNames()); !parsed)
        return fail(parsed);
    return checkTitle(name).map([&] { return views->value(name); });
}

/// Without a filter it removes the view.
template <typename Request>
void changeView(const Call<Request>& call, const ReadView& stored, const QString& name,
                const std::optional<QString>& filter)
{
    const auto before = checkViewChange(stored, name, filter);
    if (!before) {
        call.reply(fail(before));
        return;
    }
    call.commit([name, before, filter](Transaction& transaction) {
        transaction.noteChange("filter", *before, filter.value_or(QString()));
        transaction.write([=](store::Database& database) {
            return store::saveFilter(database, store::FilterUse::View, name, filter);
        });
        return typename Request::Reply();
    });
}

} // namespace

void addSavedViews(Runtime& runtime)
{
    addQuery<api::ListViews>(runtime, api::Token::VIEWER, "Lists the saved filters.", listViews);

    addStagedCommand<api::SaveView>(
        runtime, api::Token::OPERATOR, "Saves a filter under a name.", api::topic::views,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Saved the view %1.").arg(toText(request.view().name()))};
        },
        [](const auto& call, const ReadView& stored) {
            const api::View& view = call.request().view();
            changeView(call, stored, toText(view.name()).trimmed(), toText(view.filter()));
        });

    addStagedCommand<api::RemoveView>(
        runtime, api::Token::OPERATOR, "Deletes a saved filter.", api::topic::views,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Removed the view %1.").arg(toText(request.name()))};
        },
        [](const auto& call, const ReadView& stored) { changeView(call, stored, toText(call.request().name()), {}); });
}

} // namespace meshdeck::service
