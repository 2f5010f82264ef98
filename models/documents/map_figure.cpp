#include "models/documents/map_figure.h"

#include "models/views/map_format.h"

#include <cmath>

namespace meshdeck::documents {
namespace {

using Mark = MapFigure::Mark;

constexpr double mapHeight = 270;
constexpr double pixelsInPoint = 1.6; ///< A base map's names are then about as large as the page's small print.
constexpr QColor badColour{0xCF, 0x3A, 0x22};

void drawMark(QPainter& painter, QPointF at, Mark mark, double size)
{
    const auto polygon = [&](std::initializer_list<QPointF> corners) {
        painter.drawPolygon(QTransform(size, 0, 0, size, at.x(), at.y()).map(QPolygonF(corners)));
    };
    painter.setPen(QPen(Qt::white, 0.4));
    if (mark == Mark::Good) {
        painter.setBrush(QColor(0x0B, 0x8A, 0x74));
        painter.drawEllipse(at, 0.8 * size, 0.8 * size);
    } else if (mark == Mark::Fair) {
        painter.setBrush(QColor(0xB9, 0x7C, 0x00));
        polygon({{0, -1.15}, {1.2, 1}, {-1.2, 1}});
    } else {
        painter.setBrush(badColour);
        polygon({{0, -1.3}, {1.3, 0}, {0, 1.3}, {-1.3, 0}});
    }
    if (mark == Mark::Target) {
        painter.setPen(QPen(PdfDocument::ink, 1.2));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(at, 2 * size, 2 * size);
    }
}

void drawScaleBar(PdfDocument& document, const QRectF& frame, const geo::Viewport& viewport)
{
    const geo::Viewport::ScaleBar bar = viewport.scaleBar(120);
    const QRectF line(frame.left() + 10, frame.bottom() - 10, bar.pixels / pixelsInPoint, 1.5);
    document.painter().fillRect(line.adjusted(-4, -13, 4, 4), Qt::white);
    document.painter().fillRect(line, PdfDocument::ink);
    document.write(line.adjusted(0, -12, 0, -2), views::distanceText(bar.metres), 7.5, PdfDocument::ink);
}

} // namespace

void MapFigure::addTo(PdfDocument& document, const QString& heading, const Backdrop& backdrop) const
{
    geo::Extent extent;
    for (const geo::Position corner : outline)
        extent.add(corner);
    for (const Spot& spot : spots)
        extent.add(spot.position);
    const std::optional<geo::Bounds> bounds = extent.bounds();
    if (!bounds || spots.empty())
        return;
    document.heading(heading, mapHeight + 34);
    const QRectF frame = document.reserve(mapHeight);
    geo::Viewport viewport({}, 0, frame.size() * pixelsInPoint);
    viewport.fit(*bounds, 28, 18);
    const QTransform toPage(1 / pixelsInPoint, 0, 0, 1 / pixelsInPoint, frame.left(), frame.top());

    QPainter& painter = document.painter();
    painter.fillRect(frame, PdfDocument::shade);
    painter.save();
    painter.setTransform(toPage, true);
    const QString attribution = backdrop ? backdrop(painter, viewport) : QString();
    painter.restore();
    painter.setPen(QPen(badColour, 0.6, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawPolygon(toPage.map(QPolygonF(viewport.pixelsOf(outline))));
    painter.setPen(QPen(PdfDocument::rule, 0.6));
    painter.drawRect(frame);
    std::vector<Spot> worstLast = spots;
    std::ranges::stable_sort(worstLast, {}, &Spot::mark);
    for (const Spot& spot : worstLast)
        drawMark(painter, toPage.map(viewport.pixelOf(spot.position)), spot.mark, spot.size);
    drawScaleBar(document, frame, viewport);

    QRectF entry = document.reserve(20).adjusted(0, 4, 0, 0);
    entry.setWidth(frame.width() / 3);
    for (const auto& [mark, text] : legend) {
        if (std::ranges::count(spots, mark, &Spot::mark) == 0)
            continue;
        drawMark(painter, {entry.left() + 6, entry.center().y()}, mark, 2.8);
        document.write(entry.adjusted(16, 0, 0, 0), text, 8, PdfDocument::ink);
        entry.translate(entry.width(), 0);
    }
    const QString centre =
        Text::tr("North is up, and the middle is at %1.").arg(views::positionText(viewport.centre()));
    document.write(document.reserve(14), centre + ' ' + attribution, 7.5, PdfDocument::muted);
}

} // namespace meshdeck::documents
