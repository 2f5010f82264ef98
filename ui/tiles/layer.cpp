#include "ui/tiles/layer.h"

#include "models/base/files.h"
#include "models/base/text.h"
#include "models/geo/mercator.h"

#include <QFileInfo>

namespace meshdeck::tiles {
namespace {

using Figure = Layer::Figure;

Figure figureOf(Figure::Kind kind, const std::vector<geo::Path>& paths, const geo::Feature& feature)
{
    constexpr qsizetype longestName = 40;
    const QString colour = feature.properties.value(kind == Figure::Kind::Polygon ? "fill" : "stroke");
    Figure figure{kind, {}, {}, printable(feature.name().left(longestName)), QColor::fromString(colour)};
    for (const geo::Path& path : paths) {
        QPolygonF projected;
        for (const geo::Position position : geo::unwrapped(path))
            projected << geo::project(position);
        if (figure.paths.isEmpty())
            figure.box = projected.boundingRect();
        else // A hole may begin on the other side of the date line.
            projected.translate(std::round((figure.box.center() - projected.boundingRect().center()).x()), 0);
        figure.paths << projected;
    }
    return figure;
}

} // namespace

std::shared_ptr<const Layer> Layer::of(const QString& name, const std::vector<geo::Feature>& features)
{
    Layer layer{name, {}, geo::boundsOf(features)};
    for (const geo::Feature& feature : features) {
        for (const geo::Polygon& polygon : feature.polygons)
            layer.figures.push_back(figureOf(Figure::Kind::Polygon, polygon, feature));
        for (const geo::Path& line : feature.lines)
            layer.figures.push_back(figureOf(Figure::Kind::Line, {line}, feature));
        for (const geo::Position point : feature.points)
            layer.figures.push_back(figureOf(Figure::Kind::Point, {{point}}, feature));
    }
    std::erase_if(layer.figures, [](const Figure& figure) { return figure.paths.value(0).isEmpty(); });
    std::ranges::stable_sort(layer.figures, {}, &Figure::kind);
    return std::make_shared<const Layer>(std::move(layer));
}

Result<std::shared_ptr<const Layer>> Layer::read(const QString& path)
{
    const Result<QByteArray> content = readWholeFile(path, geo::maxGeoJsonSize);
    if (!content)
        return fail(content);
    const QString name = QFileInfo(path).fileName();
    const auto features = geo::readGeoJson(*content);
    if (!features)
        return failIn(name, features);
    return of(name, *features);
}

} // namespace meshdeck::tiles
