#include "models/query/place_terms.h"

#include "models/geo/sphere.h"

#include <QRegularExpression>

namespace meshdeck::query {
namespace {

template <typename IsInside>
Test placeTest(IsInside isInside)
{
    return [isInside = std::move(isInside)](const fleet::Device& device) {
        const std::optional<geo::Position> position = device.description.position();
        return position && isInside(*position);
    };
}

/// Empty if they are not pairs of numbers.
Result<geo::Path> positionsIn(const QStringList& numbers)
{
    geo::Path positions;
    for (qsizetype index = 0; index + 1 < numbers.size(); index += 2) {
        bool hasLat = false;
        bool hasLng = false;
        const geo::Position position{numbers[index].toDouble(&hasLat), numbers[index + 1].toDouble(&hasLng)};
        if (!hasLat || !hasLng)
            return geo::Path();
        if (!position.isValid())
            return fail(Text::tr("%1/%2 is not a position. The latitude comes first and is from -90 to 90, and the "
                                 "longitude is from -180 to 180.")
                            .arg(numbers[index], numbers[index + 1]));
        positions.push_back(position);
    }
    return numbers.size() % 2 == 0 ? positions : geo::Path();
}

std::optional<double> metresIn(const QString& text)
{
    static const QRegularExpression form(R"(^(\d{1,8}(?:\.\d+)?)(m|km|ft|mi)$)");
    static const QHash<QString, double> units{{"m", 1}, {"km", 1000}, {"ft", 0.3048}, {"mi", 1609.344}};
    const QRegularExpressionMatch match = form.match(text.toLower());
    return match.hasMatch() ? std::optional(match.captured(1).toDouble() * units[match.captured(2)]) : std::nullopt;
}

} // namespace

Result<Test> areaTest(const Operand& operand)
{
    if (!operand.names)
        return Test();
    TextPattern pattern(operand);
    const geo::Areas areas =
        operand.names->areas.only([&](const geo::Area& area) { return pattern.matches(area.name); });
    if (areas.all().empty()) // Negated, a misspelt name would select the whole fleet.
        return fail(ErrorCode::NotFound, Text::tr("There is no area “%1”.").arg(operand.value));
    return placeTest([areas](geo::Position position) { return areas.contains(position); });
}

Result<Test> nearTest(const Operand& operand)
{
    QStringList parts = operand.value.split('/');
    const std::optional<double> metres = metresIn(parts.takeLast());
    const Result<geo::Path> positions = positionsIn(parts);
    if (!positions)
        return fail(positions);
    if (!metres || positions->size() != 1)
        return fail(Text::tr("Write a latitude, a longitude and a distance in m, km, ft or mi, as in "
                             "near:48.137/11.575/500m."));
    return placeTest([centre = positions->front(), reach = *metres](geo::Position position) {
        // The first test is cheap, and rules out most.
        return std::abs(position.lat - centre.lat) * geo::metresInDegree <= reach &&
               geo::metresBetween(centre, position) <= reach;
    });
}

Result<Test> withinTest(const Operand& operand)
{
    const Result<geo::Path> corners = positionsIn(operand.value.split('/'));
    if (!corners)
        return fail(corners);
    if (corners->size() > 2) {
        const auto shape = std::make_shared<const geo::Shape>(std::vector<geo::Polygon>{{*corners}});
        return placeTest([shape](geo::Position position) { return shape->contains(position); });
    }
    if (corners->size() < 2 || corners->front().lat > corners->back().lat)
        return fail(
            Text::tr("Write within:SOUTH/WEST/NORTH/EAST for a box, or the latitude and longitude of each corner "
                     "of a polygon."));
    const geo::Bounds box{corners->front().lat, corners->front().lng, corners->back().lat, corners->back().lng};
    return placeTest([box](geo::Position position) { return box.contains(position); });
}

Result<Test> positionTest(const Operand& operand)
{
    return yesOrNoTest(operand, [](const fleet::Device& device) { return device.description.position().has_value(); });
}

} // namespace meshdeck::query
