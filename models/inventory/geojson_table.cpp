#include "models/inventory/geojson_table.h"

#include "models/geo/geojson.h"
#include "models/inventory/cells.h"
#include "models/inventory/layout.h"

namespace meshdeck::inventory {
namespace {

bool hasGeometry(const geo::Feature& feature)
{
    return !feature.points.empty() || !feature.lines.empty() || !feature.polygons.empty();
}

/// What is no single point becomes a cell that is refused with its row.
QStringList positionCellsOf(const geo::Feature& feature)
{
    if (!hasGeometry(feature))
        return {{}, {}};
    if (feature.points.size() != 1 || !feature.lines.empty() || !feature.polygons.empty())
        return {writeText(Text::tr("not one point")), {}};
    return {writeNumber(feature.points.front().lat), writeNumber(feature.points.front().lng)};
}

} // namespace

Result<Sheet> tableOfGeoJson(const QByteArray& content)
{
    if (content.size() > geo::maxGeoJsonSize)
        return fail(ErrorCode::Limit, Text::tr("The file is larger than %1 MiB.").arg(geo::maxGeoJsonSize >> 20));
    const auto features = geo::readGeoJson(content);
    if (!features)
        return fail(features);
    const bool hasPositions = std::ranges::any_of(*features, hasGeometry);
    QMap<QString, QString> titles; // By their lower case, since features can differ in that.
    for (const geo::Feature& feature : *features) {
        for (const QString& key : feature.properties.keys()) {
            const ColumnRole role = roleOf(key);
            if (!hasPositions || (role != ColumnRole::Lat && role != ColumnRole::Lng))
                titles.insert(key.toLower(), titles.value(key.toLower(), key));
        }
        if (std::cmp_greater(titles.size(), maxColumns))
            return fail(ErrorCode::Limit, Text::tr("The file has more than %1 columns.").arg(maxColumns));
    }

    Sheet sheet{.encoding = "UTF-8", .separator = ',', .firstRow = 0, .source = Sheet::Source::GeoJson};
    QStringList cells;
    for (const QString& title : std::as_const(titles))
        cells << writeText(title);
    sheet.utf8 = (cells + (hasPositions ? QStringList{"lat", "lng"} : QStringList())).join(',').toUtf8() + '\n';
    const QStringList keys = titles.keys();
    for (const geo::Feature& feature : *features) {
        cells = QStringList(keys.size());
        for (const auto [key, value] : feature.properties.asKeyValueRange()) {
            if (const qsizetype column = keys.indexOf(key.toLower()); column >= 0)
                cells[column] = writeText(value);
        }
        sheet.utf8 += (cells + (hasPositions ? positionCellsOf(feature) : QStringList())).join(',').toUtf8() + '\n';
    }
    return sheet;
}

} // namespace meshdeck::inventory
