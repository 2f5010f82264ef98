#include "ui/tiles/layer_tiles.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>

namespace meshdeck::tiles {
namespace {

/// A figure in the pixels of one tile.
struct PlacedFigure {
    const StyledLayer* layer = nullptr;
    const Layer::Figure* figure = nullptr;
    QPointF origin; ///< The pixel of the world's corner.
};

/// Without the corners that are less than a pixel from the one before.
QPolygonF inPixels(const QPolygonF& projected, double worldSize, QPointF origin)
{
    QPolygonF pixels;
    for (const QPointF& point : projected) {
        const QPointF pixel = origin + point * worldSize;
        if (pixels.isEmpty() || (pixel - pixels.back()).manhattanLength() >= 1 || &point == &projected.back())
            pixels << pixel;
    }
    return pixels;
}

class LayerSource final : public TileSource {
public:
    LayerSource(std::vector<StyledLayer> layers, LayerStyle style)
        : m_layers(std::move(layers)), m_style(std::move(style))
    {
    }

    void open() override { Q_EMIT opened({}); }

protected:
    void load(TileId tile) override
    {
        const std::vector<PlacedFigure> figures = figuresOn(tile);
        if (figures.empty()) {
            Q_EMIT loaded(tile, blankTile());
            return;
        }
        QImage image((QSizeF(geo::tileSize, geo::tileSize) * m_style.pixelRatio).toSize(),
                     QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.scale(image.width() / geo::tileSize, image.width() / geo::tileSize);
        for (const PlacedFigure& placed : figures)
            drawFigure(painter, placed, tile.zoom);
        for (const PlacedFigure& placed : figures)
            drawName(painter, placed, tile.zoom);
        painter.end();
        Q_EMIT loaded(tile, image);
    }

private:
    static double worldSizeAt(int zoom) { return std::ldexp(geo::tileSize, zoom); }

    [[nodiscard]] std::vector<PlacedFigure> figuresOn(TileId tile) const
    {
        constexpr double margin = 160; // For a name that reaches in from the next tile.
        const double worldSize = worldSizeAt(tile.zoom);
        std::vector<PlacedFigure> figures;
        for (const StyledLayer& layer : m_layers) {
            for (const Layer::Figure& figure : layer.layer->figures) {
                for (const int worldsAway : {-1, 0, 1}) { // One that crosses the date line is on both edges.
                    const QPointF origin = QPointF(worldsAway * worldSize, 0) - QPointF(tile.x, tile.y) * geo::tileSize;
                    const QPointF least = origin + figure.box.topLeft() * worldSize;
                    const QPointF most = origin + figure.box.bottomRight() * worldSize;
                    if (std::max(least.x(), least.y()) < geo::tileSize + margin &&
                        std::min(most.x(), most.y()) > -margin)
                        figures.push_back({&layer, &figure, origin});
                }
            }
        }
        return figures;
    }

    static void drawFigure(QPainter& painter, const PlacedFigure& placed, int zoom)
    {
        const Layer::Figure& figure = *placed.figure;
        QColor colour = figure.colour.isValid() ? figure.colour : placed.layer->colour;
        const auto pixelsOf = [&](const QPolygonF& path) { return inPixels(path, worldSizeAt(zoom), placed.origin); };
        if (figure.kind == Layer::Figure::Kind::Point) {
            painter.setPen(Qt::NoPen);
            painter.setBrush(colour);
            painter.drawRect(QRectF(pixelsOf(figure.paths.front()).front() - QPointF(3, 3), QSizeF(6, 6)));
        } else if (figure.kind == Layer::Figure::Kind::Line) {
            // From zoom 14 on a line widens with the map, up to the width that its name needs.
            const double width = std::clamp(std::exp2(zoom - 14), 1.0, 13.0);
            painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            painter.drawPolyline(pixelsOf(figure.paths.front()));
        } else {
            QPainterPath rings;
            for (const QPolygonF& ring : figure.paths) {
                rings.addPolygon(pixelsOf(ring));
                rings.closeSubpath();
            }
            colour.setAlphaF(placed.layer->isOutline ? 0.55F : 0.3F);
            painter.strokePath(rings, QPen(colour, placed.layer->isOutline ? 1.5 : 1));
            colour.setAlphaF(placed.layer->isOutline ? 0.03F : 0.18F);
            painter.fillPath(rings, colour);
        }
    }

    /// In the middle of a figure that has room for it, and along a line.
    void drawName(QPainter& painter, const PlacedFigure& placed, int zoom) const
    {
        constexpr int leastZoomForDetail = 17;
        const Layer::Figure& figure = *placed.figure;
        const bool isPolygon = figure.kind == Layer::Figure::Kind::Polygon;
        if (figure.name.isEmpty() || (!isPolygon && zoom < leastZoomForDetail))
            return;
        QFont font = m_style.font;
        font.setPixelSize(placed.layer->isOutline ? 13 : 10);
        font.setWeight(placed.layer->isOutline ? QFont::DemiBold : QFont::Normal);
        const double width = QFontMetricsF(font).horizontalAdvance(figure.name);
        const QSizeF room = figure.box.size() * worldSizeAt(zoom);
        if (figure.kind != Layer::Figure::Kind::Point && std::max(room.width(), room.height()) < 1.5 * width)
            return;

        QTransform place;
        QPointF middle = figure.box.center();
        double angle = 0;
        if (const QPolygonF& line = figure.paths.front(); figure.kind == Layer::Figure::Kind::Line) {
            const QLineF segment(line[(line.size() - 1) / 2], line[(line.size() + 1) / 2]);
            middle = segment.center();
            angle = std::remainder(-segment.angle(), 180); // Never upside down.
        }
        middle = placed.origin + middle * worldSizeAt(zoom);
        place.translate(middle.x(), middle.y()).rotate(angle);
        QPainterPath text;
        text.addText(-width / 2, figure.kind == Layer::Figure::Kind::Point ? 15 : 3.5, font, figure.name);
        if (figure.kind != Layer::Figure::Kind::Line)
            painter.strokePath(place.map(text),
                               QPen(m_style.background, 3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.fillPath(place.map(text), placed.layer->isOutline ? placed.layer->colour : m_style.text);
    }

    std::vector<StyledLayer> m_layers;
    LayerStyle m_style;
};

} // namespace

MakeSource layerTiles(const std::vector<StyledLayer>& layers, const LayerStyle& style)
{
    return [layers, style] { return std::make_unique<LayerSource>(layers, style); };
}

} // namespace meshdeck::tiles
