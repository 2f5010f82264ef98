#include "app/service/modules/map/map.h"

#include "app/service/modules/stored_filters.h"
#include "app/service/runtime/requests.h"
#include "app/service/transport/csmp_endpoint.h"
#include "models/api/map_topics.h"
#include "models/api/topics.h"
#include "models/geo/messages.h"
#include "models/query/filter.h"
#include "models/query/scan.h"
#include "models/store/area_table.h"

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

void removeArea(geo::Areas& areas, const Call<api::RemoveArea>& call, const ReadView& view)
{
    const QString name = toText(call.request().name()).trimmed();
    if (!view.areas.find(name)) {
        call.reply(fail(ErrorCode::NotFound, Text::tr("There is no area “%1”.").arg(name)));
        return;
    }
    const geo::Areas rest = view.areas.without(name);
    if (const Result<> unneeded = checkUnneeded(name, view, {view.groups, rest, view.fields}); !unneeded) {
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
