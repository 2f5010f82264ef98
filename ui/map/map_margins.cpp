#include "ui/map/map_margins.h"

#include "models/geo/sphere.h"
#include "models/views/map_format.h"
#include "ui/widgets/theme.h"

#include <QPainter>

#include <cmath>

namespace meshdeck::ui {
namespace {

constexpr double plateHeight = 20;

void useSmallFont(QPainter& painter, QFont::Weight weight = QFont::Normal)
{
    QFont font = painter.font();
    font.setPixelSize(11);
    font.setWeight(weight);
    painter.setFont(font);
}

double plateWidth(const QPainter& painter, const QString& text)
{
    return painter.fontMetrics().horizontalAdvance(text) + 2 * space::s;
}

void paintPlate(QPainter& painter, const QRectF& box, const QString& text)
{
    QColor ground = colors().surface;
    ground.setAlphaF(0.88F);
    painter.fillRect(box, ground);
    painter.setPen(colors().muted);
    painter.drawText(box.adjusted(space::s, 0, 0, 0), Qt::AlignVCenter, text);
}

} // namespace

void paintGraticule(QPainter& painter, const geo::Viewport& viewport)
{
    const QRectF all = viewport.rect();
    const geo::Bounds bounds = viewport.boundsOf(all);
    const double step = std::min(geo::roundDown(260 * 360 / viewport.worldSize()), 30.0);
    const int decimals = std::max(static_cast<int>(-std::floor(std::log10(step))), 0);
    const auto degrees = [decimals](double value) { return QString::number(value + 0.0, 'f', decimals) + u'°'; };
    useSmallFont(painter);
    painter.setPen(colors().muted);
    for (auto line = std::llround(std::ceil(bounds.west / step));
         static_cast<double>(line) * step < bounds.west + bounds.width(); ++line) {
        const double lng = static_cast<double>(line) * step;
        const double x = std::round(viewport.pixelOf(geo::Position{0, lng}).x());
        painter.fillRect(QRectF(x, 0, 1, all.height()), colors().hover);
        painter.drawText(QPointF(x + space::xs, 14), degrees(geo::wrapLongitude(lng)));
    }
    for (auto line = std::llround(std::ceil(bounds.south / step)); static_cast<double>(line) * step < bounds.north;
         ++line) {
        const double lat = static_cast<double>(line) * step;
        const double y = std::round(viewport.pixelOf(geo::Position{lat, 0}).y());
        painter.fillRect(QRectF(0, y, all.width(), 1), colors().hover);
        if (y > 36)
            painter.drawText(QPointF(space::xs, y - space::xs), degrees(lat));
    }
}

void paintFooter(QPainter& painter, const geo::Viewport& viewport, geo::Position pointed, const QString& attribution)
{
    useSmallFont(painter);
    const QRectF all = viewport.rect();
    const double top = all.bottom() - plateHeight;
    const geo::Viewport::ScaleBar bar = viewport.scaleBar(100);
    const QString length = views::distanceText(bar.metres);
    const QRectF scale(0, top, plateWidth(painter, length) + std::round(bar.pixels) + space::s, plateHeight);
    paintPlate(painter, scale, length);
    const QRectF line(plateWidth(painter, length), top + 12, std::round(bar.pixels), 2);
    for (const QRectF& part : {line, QRectF(line.left(), top + 7, 1, 5), QRectF(line.right() - 1, top + 7, 1, 5)})
        painter.fillRect(part, colors().muted);
    const QString position = views::positionText(pointed);
    const QRectF coordinates(scale.right(), top, plateWidth(painter, position), plateHeight);
    paintPlate(painter, coordinates, position);

    if (attribution.isEmpty())
        return;
    const QString credit =
        painter.fontMetrics().elidedText(attribution, Qt::ElideRight, static_cast<int>(all.width()) - 2 * space::s);
    const double left = all.right() - plateWidth(painter, credit);
    paintPlate(painter, {left, left < coordinates.right() ? top - plateHeight : top, all.right() - left, plateHeight},
               credit);
}

void paintCrosshair(QPainter& painter, QPointF at)
{
    for (const QPen& pen : {QPen(colors().surface, 4), QPen(colors().accent, 2)}) {
        painter.setPen(pen);
        for (const QPointF arm : {QPointF(1, 0), QPointF(0, 1), QPointF(-1, 0), QPointF(0, -1)})
            painter.drawLine(at + 7 * arm, at + 15 * arm);
    }
}

void paintCallout(QPainter& painter, QPointF at, const QString& text, const QColor& color)
{
    useSmallFont(painter, QFont::DemiBold);
    const QString line = painter.fontMetrics().elidedText(text, Qt::ElideRight, 280);
    const double width = plateWidth(painter, line);
    const QRectF box(at.x() - width / 2, at.y() - plateHeight, width, plateHeight);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawRoundedRect(box, 5, 5);
    painter.setPen(colors().surface);
    painter.drawText(box, Qt::AlignCenter, line);
}

} // namespace meshdeck::ui
