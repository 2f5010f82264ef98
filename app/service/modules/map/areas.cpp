#include "app/service/modules/map/map.h"

#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/map_topics.h"
#include "models/api/topics.h"
#include "models/geo/messages.h"
#include "models/query/filter.h"
#include "models/query/scan.h"
#include "models/store/area_table.h"
#include "models/store/firmware_tables.h"
#include "models/store/incident_tables.h"
#include "models/store/inventory_tables.h"
#include "models/store/notification_tables.h"

namespace meshdeck::service {
namespace {

struct DevicesByArea {
    geo::Areas areas;
    std::vector<std::uint32_t> counts = std::vector<std::uint32_t>(areas.all().size());

    void add(const fleet::Device& device)
    {
        if (const std::optional<geo::Position> position = device.description.position())
            areas.forEachAt(*position, [this](std::size_t number) { ++counts[number]; });
    }
};

struct DevicesInAny {
    geo::Areas areas;
    std::uint32_t asTheyAre = 0;
    std::uint32_t ifSwapped = 0;

    void add(const fleet::Device& device)
    {
        if (const std::optional<geo::Position> position = device.description.position()) {
            asTheyAre += areas.contains(*position) ? 1U : 0U;
            ifSwapped += areas.contains({position->lng, position->lat}) ? 1U : 0U;
        }
    }
};

api::ListAreas::Reply listAreas(const api::ListAreas& request, const ReadView& view)
{
    const bool counts = !request.shapes() && !view.areas.all().empty();
    const auto parts =
        counts ? query::scanInParts(view.devices, DevicesByArea{view.areas}) : std::vector<DevicesByArea>();
    api::ListAreas::Reply reply;
    for (std::size_t number = 0; const auto& area : view.areas.all()) {
        api::Area& out = *reply.add_areas();
        if (request.shapes())
            out = area->record;
        out.set_name(area->record.name());
        *out.mutable_bounds() = geo::toMessage(area->shape.bounds());
        for (const DevicesByArea& part : parts)
            out.set_devices(out.devices() + part.counts[number]);
        ++number;
    }
    return reply;
}

void publishAreas(geo::Areas& areas, const geo::Areas& after, Transaction& transaction)
{
    transaction.write(
        [before = areas, after](store::Database& database) { return store::saveAreas(database, before, after); });
    transaction.updateView([after](ReadView& view) { view.areas = after; });
    transaction.announce(api::topic::devices); // Filters may select others now.
    areas = after;
}

void saveAreas(geo::Areas& areas, const Call<api::SaveAreas>& call, const ReadView& view)
{
    const auto given = geo::Areas().with({call.request().areas().begin(), call.request().areas().end()});
    if (!given) {
        call.reply(fail(given));
        return;
    }
    api::SaveAreas::Reply counted;
    for (const DevicesInAny& part : query::scanInParts(view.devices, DevicesInAny{*given})) {
        counted.set_devices(counted.devices() + part.asTheyAre);
        counted.set_devices_if_swapped(counted.devices_if_swapped() + part.ifSwapped);
    }
    call.commit([&areas, given = *given, counted](Transaction& transaction) {
        return areas.mergedWith(given).map([&](const geo::Areas& after) {
            api::SaveAreas::Reply reply = counted;
            reply.set_added(static_cast<std::uint32_t>(after.all().size() - areas.all().size()));
            reply.set_replaced(static_cast<std::uint32_t>(given.all().size()) - reply.added());
            publishAreas(areas, after, transaction);
            return reply;
        });
    });
}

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

Result<> checkUnneeded(const QString& name, const ReadView& view)
{
    if (!view.areas.find(name))
        return fail(ErrorCode::NotFound, Text::tr("There is no area “%1”.").arg(name));
    const auto filters = loadStoredFilters(view.database);
    if (!filters)
        return fail(filters);
    const geo::Areas rest = view.areas.without(name);
    for (const auto& [owner, text] : *filters) {
        if (query::Filter::parse(text, {}, view.filterNames()) && !query::Filter::parse(text, {}, {view.groups, rest}))
            return fail(ErrorCode::Conflict,
                        Text::tr("The area %1 cannot be removed while %2 needs it.").arg(name, owner));
    }
    return {};
}

void removeArea(geo::Areas& areas, const Call<api::RemoveArea>& call, const ReadView& view)
{
    const QString name = toText(call.request().name()).trimmed();
    if (const Result<> unneeded = checkUnneeded(name, view); !unneeded) {
        call.reply(fail(unneeded));
        return;
    }
    call.commit([&areas, name](Transaction& transaction) {
        publishAreas(areas, areas.without(name), transaction);
        return api::RemoveArea::Reply();
    });
}

} // namespace

Result<> addAreas(Runtime& runtime, CsmpEndpoint& csmp)
{
    const auto stored = store::loadAreas(runtime.viewAtStart().database);
    if (!stored)
        return fail(stored);
    geo::Areas& areas = csmp.nms().areas();
    areas = *stored;
    runtime.viewAtStart().areas = *stored;

    addQuery<api::ListAreas>(runtime, api::Token::VIEWER, "Lists the areas, with their sizes or their polygons.",
                             listAreas);
    addStagedCommand<api::SaveAreas>(
        runtime, api::Token::OPERATOR, "Adds areas, or replaces those of the same names.", api::topic::areas,
        [](const api::SaveAreas& request, const api::SaveAreas::Reply& reply) {
            const Phrase text = request.areas_size() == 1
                                    ? Text::phrase("Saved the area %1.").arg(toText(request.areas(0).name()))
                                    : Text::phrase("Saved %1 areas.").arg(request.areas_size());
            return AuditRecord{text, reply.devices()};
        },
        [&areas](const auto& call, const ReadView& view) { saveAreas(areas, call, view); });
    addStagedCommand<api::RemoveArea>(
        runtime, api::Token::OPERATOR, "Deletes an area that no stored filter needs.", api::topic::areas,
        [](const auto& request, const auto&) {
            return AuditRecord{Text::phrase("Removed the area %1.").arg(toText(request.name()))};
        },
        [&areas](const auto& call, const ReadView& view) { removeArea(areas, call, view); });
    return {};
}

} // namespace meshdeck::service
