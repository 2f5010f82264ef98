#include "models/geo/areas.h"

#include "models/base/listing.h"
#include "models/base/text.h"
#include "models/geo/messages.h"

#include <map>

namespace meshdeck::geo {
namespace {

Result<std::shared_ptr<const Area>> makeArea(const api::Area& given)
{
    const QString name = toText(given.name()).trimmed();
    if (const Result<> titled = checkTitle(name); !titled)
        return failIn(printable(name.left(maxLabelLength)), titled);
    const std::vector<Polygon> polygons = polygonsOf(given);
    std::size_t corners = 0;
    for (const Polygon& polygon : polygons) {
        for (const Path& ring : polygon) {
            if (ring.size() < 3 || !std::ranges::all_of(ring, &Position::isValid))
                return fail(Text::tr("Each ring of the area %1 needs three or more corners, with latitudes from -90 to "
                                     "90 and longitudes from -180 to 180.")
                                .arg(name));
            corners += ring.size();
        }
    }
    if (corners == 0)
        return fail(Text::tr("The area %1 has no polygon.").arg(name));
    api::Area record;
    record.set_name(name.toStdString());
    addPolygons(record, polygons);
    return std::make_shared<const Area>(Area{name, std::move(record), Shape(polygons), corners});
}

Error tooManyAreas()
{
    return {Text::tr("There can be at most %1 areas.").arg(formatCount(Areas::maxAreas)), ErrorCode::Limit};
}

} // namespace

Areas Areas::of(std::vector<std::shared_ptr<const Area>> areas)
{
    std::vector<Entry> entries;
    entries.reserve(areas.size());
    for (const auto& area : areas)
        entries.push_back({area->shape.bounds(), entries.size()});
    Areas made;
    made.m_data = std::make_shared<const Data>(Data{std::move(areas), BandIndex(entries)});
    return made;
}

Result<Areas> Areas::with(const std::vector<api::Area>& records) const
{
    if (records.size() > maxAreas)
        return fail(tooManyAreas());
    std::vector<std::shared_ptr<const Area>> areas;
    for (const api::Area& record : records) {
        const auto area = makeArea(record);
        if (!area)
            return fail(area);
        areas.push_back(*area);
    }
    return mergedWith(of(std::move(areas)));
}

Result<Areas> Areas::mergedWith(const Areas& newer) const
{
    std::map<QString, std::shared_ptr<const Area>> byName;
    for (const Areas* source : {this, &newer}) {
        for (const auto& area : source->all())
            byName[area->name.toCaseFolded()] = area;
    }
    if (byName.size() > maxAreas)
        return fail(tooManyAreas());

    std::vector<std::shared_ptr<const Area>> areas;
    std::size_t corners = 0;
    for (const auto& [key, area] : byName) {
        areas.push_back(area);
        corners += area->corners;
    }
    if (corners > maxCorners)
        return fail(ErrorCode::Limit, tooManyCorners());
    std::ranges::stable_sort(areas, [](const auto& a, const auto& b) { return naturalCompare(a->name, b->name) < 0; });
    return of(std::move(areas));
}

Areas Areas::without(const QString& name) const
{
    return only([gone = find(name)](const Area& area) { return &area != gone; });
}

const Area* Areas::find(const QString& name) const
{
    const auto found = std::ranges::find_if(
        all(), [&](const auto& area) { return area->name.compare(name, Qt::CaseInsensitive) == 0; });
    return found == all().end() ? nullptr : found->get();
}

QString Areas::tooManyCorners()
{
    return Text::tr("All areas together can have at most %1 corners. Simplify their outlines.")
        .arg(formatCount(maxCorners));
}

} // namespace meshdeck::geo
