#include "models/geo/geojson.h"

#include "models/base/files.h"
#include "models/base/json_file.h"
#include "models/base/listing.h"
#include "models/base/text.h"
#include "models/geo/areas.h"
#include "models/geo/messages.h"
#include "models/geo/sphere.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

#include <cmath>

namespace meshdeck::geo {
namespace {

/// In any letter case.
QJsonValue memberOf(const QJsonValue& value, QLatin1StringView name)
{
    const QJsonObject object = value.toObject();
    for (auto member = object.begin(); member != object.end(); ++member) {
        if (member.key().compare(name, Qt::CaseInsensitive) == 0)
            return member.value();
    }
    return QJsonValue::Undefined;
}

QString typeOf(const QJsonValue& value)
{
    return memberOf(value, QLatin1StringView("type")).toString().trimmed().toLower();
}

/// Some exports put numbers in quotes.
std::optional<double> numberIn(const QJsonValue& value)
{
    bool isNumber = value.isDouble();
    const double number = isNumber ? value.toDouble() : value.toString().toDouble(&isNumber);
    return isNumber && std::isfinite(number) ? std::optional(number) : std::nullopt;
}

Result<Position> readPosition(const QJsonValue& value)
{
    const std::optional<double> lng = numberIn(value[0]);
    const std::optional<double> lat = numberIn(value[1]);
    if (!lng || !lat)
        return fail(Text::tr("A position is not a pair of numbers, or is nested too deeply for its type."));
    const QString written = QString("[%1, %2]").arg(*lng, 0, 'g', 10).arg(*lat, 0, 'g', 10);
    if (std::abs(*lng) <= 90 && std::abs(*lat) > 90 && std::abs(*lat) <= 180)
        return fail(
            Text::tr("Latitude and longitude are swapped in %1. GeoJSON gives the longitude first.").arg(written));
    if (std::abs(*lng) > 360 || std::abs(*lat) > 90)
        return fail(
            Text::tr("%1 is not in degrees, so the file seems to be projected. Export it in WGS 84 (EPSG:4326).")
                .arg(written));
    return Position{*lat, wrapLongitude(*lng)};
}

/// Appends what `read` makes of each element.
template <typename Item, typename Read>
Result<> readEach(const QJsonValue& list, std::vector<Item>& items, const Read& read)
{
    if (!list.isArray())
        return fail(Text::tr("The coordinates are missing, or are not nested deeply enough for their type."));
    for (const auto& element : list.toArray()) {
        Result<Item> item = read(element);
        if (!item)
            return fail(item);
        items.push_back(std::move(*item));
    }
    return {};
}

Result<Path> readPath(const QJsonValue& list)
{
    Path path;
    return readEach(list, path, readPosition).map([&] { return std::move(path); });
}

Result<Polygon> readPolygon(const QJsonValue& list)
{
    Polygon polygon;
    return readEach(list, polygon, readPath).map([&] { return std::move(polygon); });
}

Result<> readGeometry(const QJsonValue& geometry, Feature& feature)
{
    if (geometry.isNull() || geometry.isUndefined())
        return {};
    const QString type = typeOf(geometry);
    if (type == "geometrycollection") {
        for (const auto& part : memberOf(geometry, QLatin1StringView("geometries")).toArray()) {
            if (Result<> read = readGeometry(part, feature); !read)
                return read;
        }
        return {};
    }
    const QJsonValue coordinates = memberOf(geometry, QLatin1StringView("coordinates"));
    if (coordinates.isArray() && coordinates.toArray().isEmpty()) // RFC 7946 §3.1 lets that stand for none.
        return {};
    const bool isMulti = type.startsWith("multi");
    QJsonArray one;
    one.append(coordinates);
    const QJsonValue parts = isMulti ? coordinates : one;
    const QString kind = isMulti ? type.mid(5) : type;
    if (kind == "point")
        return readEach(parts, feature.points, readPosition);
    if (kind == "linestring")
        return readEach(parts, feature.lines, readPath);
    if (kind == "polygon")
        return readEach(parts, feature.polygons, readPolygon);
    return fail(Text::tr("This is not GeoJSON: it has no geometry of a known type."));
}

Result<Feature> readFeature(const QJsonValue& value)
{
    Feature feature;
    QJsonObject properties = memberOf(value, QLatin1StringView("properties")).toObject();
    if (!properties.contains("id"))
        properties["id"] = memberOf(value, QLatin1StringView("id"));
    for (auto property = properties.constBegin(); property != properties.constEnd(); ++property) {
        const QJsonValue content = property.value();
        if (content.isString() || content.isDouble() || content.isBool() || content.isArray())
            feature.properties[property.key().trimmed()] =
                (content.isArray() ? content.toVariant().toStringList().join(", ") : content.toVariant().toString())
                    .trimmed()
                    .normalized(QString::NormalizationForm_C);
    }
    const QJsonValue geometry = typeOf(value) == "feature" ? memberOf(value, QLatin1StringView("geometry")) : value;
    return readGeometry(geometry, feature).map([&] { return std::move(feature); });
}

/// Files from before RFC 7946 can name a system. ETRS89, NAD83, GDA and JGD2011 are within two metres of WGS 84.
Result<> checkCoordinateSystem(const QJsonValue& root)
{
    static const QRegularExpression usable(R"((CRS:?8[34]h?|\b(4326|4979|4258|4269|4283|7844|6668))$)",
                                           QRegularExpression::CaseInsensitiveOption);
    const QString name = root["crs"]["properties"]["name"].toString().trimmed();
    if (name.isEmpty() || usable.match(name).hasMatch())
        return {};
    return fail(Text::tr("The file's coordinates are in %1. Export it in WGS 84 (EPSG:4326).").arg(name.left(80)));
}

} // namespace

QString Feature::name(const QString& property) const
{
    const QStringList wanted = property.isEmpty() ? QStringList{"name", "title", "label", "id"} : QStringList{property};
    for (const QString& key : wanted) {
        for (const auto [own, value] : properties.asKeyValueRange()) {
            if (!value.isEmpty() && plainKey(own) == plainKey(key))
                return value;
        }
    }
    return {};
}

Result<std::vector<Feature>> readGeoJson(const QByteArray& content)
{
    const Result<QJsonValue> root = parseJsonFile(content);
    if (!root)
        return fail(root);
    if (const Result<> usable = checkCoordinateSystem(*root); !usable)
        return fail(usable);
    QJsonArray values = root->isArray() ? root->toArray() : memberOf(*root, QLatin1StringView("features")).toArray();
    const bool isCollection = root->isArray() || typeOf(*root) == "featurecollection";
    if (!isCollection)
        values = {*root};

    std::vector<Feature> features;
    for (const auto& value : std::as_const(values)) {
        Result<Feature> feature = readFeature(value);
        if (!feature)
            return isCollection ? failIn(Text::tr("Feature %1").arg(features.size() + 1), feature) : fail(feature);
        features.push_back(std::move(*feature));
    }
    return features;
}

std::optional<Bounds> boundsOf(const std::vector<Feature>& features)
{
    Extent extent;
    const auto add = [&](const Path& path) {
        for (const Position position : path)
            extent.add(position);
    };
    for (const Feature& feature : features) {
        add(feature.points);
        std::ranges::for_each(feature.lines, add);
        for (const Polygon& polygon : feature.polygons)
            std::ranges::for_each(polygon, add);
    }
    return extent.bounds();
}

Result<AreaFile> areasOf(const std::vector<Feature>& features, const QString& nameProperty, const QString& fallbackName)
{
    const auto withPolygons = std::ranges::count_if(features, [](const Feature& one) { return !one.polygons.empty(); });
    if (withPolygons == 0)
        return fail(Text::tr("The file has no polygon, and an area needs one."));
    AreaFile file{.passedOver = static_cast<int>(std::ssize(features) - withPolygons)};
    QMap<QString, std::size_t> numbers;
    std::size_t corners = 0;
    for (int number = 0; const Feature& feature : features) {
        ++number;
        if (feature.polygons.empty())
            continue;
        QString name = feature.name(nameProperty);
        if (name.isEmpty() && withPolygons == 1 && nameProperty.isEmpty())
            name = fallbackName;
        if (name.isEmpty())
            return fail(Text::tr("Feature %1 has no name. Say which property holds the names. It has these: %2.")
                            .arg(number)
                            .arg(feature.properties.isEmpty() ? "–" : feature.properties.keys().join(", ").left(400)));
        if (!numbers.contains(name.toCaseFolded())) {
            numbers[name.toCaseFolded()] = file.areas.size();
            file.areas.emplace_back().set_name(name.toStdString());
        }
        addPolygons(file.areas[numbers[name.toCaseFolded()]], feature.polygons);
        for (const Polygon& polygon : feature.polygons) {
            for (const Path& ring : polygon)
                corners += ring.size();
        }
        if (corners > Areas::maxCorners)
            return fail(ErrorCode::Limit, Areas::tooManyCorners());
    }
    return file;
}

Result<AreaFile> readAreaFile(const QString& path, const QString& nameProperty)
{
    const auto features = readWholeFile(path, maxGeoJsonSize).and_then(readGeoJson);
    if (!features)
        return fail(features);
    return areasOf(*features, nameProperty, QFileInfo(path).completeBaseName());
}

} // namespace meshdeck::geo
