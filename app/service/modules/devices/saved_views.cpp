#include "app/service/context.h"
#include "app/service/modules/audit_format.h"
#include "models/api/topics.h"
#include "models/base/listing.h"
#include "models/base/text.h"
#include "models/fleet/filter.h"
#include "models/store/inventory_tables.h"

namespace meshdeck::service {

namespace {

/// Without a filter it removes the view.
template <typename Request>
void changeView(Context& context, const QString& name, const std::optional<QString>& filter,
                const api::Respond<Request>& respond)
{
    constexpr qsizetype maxViews = 200;
    const auto checked =
        store::loadFilters(context.reader, store::FilterUse::View).and_then([&](const auto& views) -> Result<> {
            if (!filter)
                return views.contains(name) ? Result<>() : fail(Text::tr("There is no view “%1”.").arg(name));
            if (views.size() >= maxViews && !views.contains(name))
                return fail(Text::tr("There can be at most %1 views.").arg(maxViews));
            return fleet::Filter::parse(*filter, wallClock()).and_then([&](const auto&) { return checkTitle(name); });
        });
    if (!checked) {
        respond(fail(checked));
        return;
    }
    context.change(respond, [&context, name, filter] {
        context.worker.write([=](store::Database& database) {
            return store::saveFilter(database, store::FilterUse::View, name, filter);
        });
        context.worker.afterCommit([&context] { context.router.announce(api::topic::views); });
        return typename Request::Reply();
    });
}

void auditViews(api::Router& router)
{
    router.audit<api::SaveView>([](const auto& request, const auto&) {
        return AuditRecord{Text::tr("Saved the view %1.").arg(toText(request.view().name()))};
    });
    router.audit<api::RemoveView>([](const auto& request, const auto&) {
        return AuditRecord{Text::tr("Removed the view %1.").arg(toText(request.name()))};
    });
}

} // namespace

void serveViews(Context& context)
{
    auditViews(context.router);
    context.router.answer<api::ListViews>([&context](const auto&) {
        return store::loadFilters(context.reader, store::FilterUse::View).map([](const QMap<QString, QString>& views) {
            api::ListViews::Reply reply;
            for (const auto [name, filter] : views.asKeyValueRange()) {
                api::View& view = *reply.add_views();
                view.set_name(name.toStdString());
                view.set_filter(filter.toStdString());
            }
            return reply;
        });
    });
    context.router.handle<api::SaveView>([&context](const auto& request, const auto& respond) {
        changeView<api::SaveView>(context, toText(request.view().name()).trimmed(), toText(request.view().filter()),
                                  respond);
    });
    context.router.handle<api::RemoveView>([&context](const auto& request, const auto& respond) {
        changeView<api::RemoveView>(context, toText(request.name()), {}, respond);
    });
}

} // namespace meshdeck::service
