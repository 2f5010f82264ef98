#include "ui/map/map_sprites.h"

#include "models/views/display.h"
#include "models/views/map_format.h"
#include "ui/widgets/icons.h"

#include <QApplication>
#include <QPainter>

#include <cmath>
#include <numeric>

namespace meshdeck::ui {
namespace {

void copyCentred(QPainter& painter, QPointF at, const QPixmap& sprite)
{
    const QSizeF size = sprite.deviceIndependentSize();
    painter.drawPixmap((at - QPointF(size.width(), size.height()) / 2).toPoint(), sprite);
}

/// For each class its part of a ring, in 36ths. One device is enough to get a part.
QByteArray arcsOf(const api::GetMap::Cluster& cluster)
{
    QByteArray arcs;
    for (const std::uint32_t devices : cluster.by_class())
        arcs += static_cast<char>(std::ceil(36.0 * devices / cluster.devices()));
    return arcs;
}

QFont spriteFont(QFont::Weight weight)
{
    QFont font = QApplication::font();
    font.setPixelSize(11);
    font.setWeight(weight);
    return font;
}

} // namespace

void MapSprites::setLook(const std::vector<QColor>& legend, double pixelRatio)
{
    if (legend != m_legend || pixelRatio != m_pixelRatio || isDarkTheme() != m_isDark)
        m_sprites.clear();
    m_legend = legend;
    m_pixelRatio = pixelRatio;
    m_isDark = isDarkTheme();
}

template <typename Paint>
const QPixmap& MapSprites::sprite(const QByteArray& key, QSize size, const Paint& paint)
{
    if (const QPixmap* known = m_sprites.object(key))
        return *known;
    QPixmap made(size * m_pixelRatio);
    made.setDevicePixelRatio(m_pixelRatio);
    made.fill(Qt::transparent);
    QPainter painter(&made);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(size.width() / 2.0, size.height() / 2.0);
    paint(painter);
    painter.end();
    m_sprites.insert(key, new QPixmap(made));
    return *m_sprites.object(key);
}

void MapSprites::drawMarker(QPainter& painter, QPointF at, const api::GetMap::Marker& marker, bool isLarge,
                            bool isSelected)
{
    const std::array key{'m', static_cast<char>(marker.state()), static_cast<char>(marker.class_index()),
                         static_cast<char>(isLarge), static_cast<char>(isSelected)};
    const int size = (isLarge ? 16 : 12) + (isSelected ? 6 : 0);
    copyCentred(painter, at, sprite({key.data(), key.size()}, {size, size}, [&](QPainter& fresh) {
                    if (isSelected) {
                        fresh.setPen(QPen(colors().accent, 1.5));
                        fresh.setBrush(colors().selection);
                        fresh.drawEllipse(QPointF(), size / 2.0 - 2, size / 2.0 - 2);
                    }
                    fresh.scale(isLarge ? 1.25 : 0.9, isLarge ? 1.25 : 0.9);
                    fresh.setPen(QPen(colors().surface, 0.8));
                    const bool isKnown = marker.class_index() < m_legend.size();
                    drawStateShape(fresh, marker.state(), isKnown ? m_legend[marker.class_index()] : colors().unheard);
                }));
}

int MapSprites::radiusOf(const api::GetMap::Cluster& cluster)
{
    return 13 + static_cast<int>(2.2 * std::log10(std::clamp(cluster.devices(), 1U, 100'000U)));
}

void MapSprites::drawRing(QPainter& painter, int radius, const QByteArray& arcs, bool isTroubled) const
{
    constexpr int fullTurn = 360 * 16;
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors().surface);
    painter.drawEllipse(QPointF(), radius + 1, radius + 1);
    const int parts = std::max(std::accumulate(arcs.begin(), arcs.end(), 0), 1);
    int done = 0;
    for (std::size_t index = 0; index < m_legend.size() && std::cmp_less(index, arcs.size()); ++index) {
        const int next = done + arcs[static_cast<qsizetype>(index)];
        painter.setBrush(m_legend[index]);
        if (next > done) // Clockwise from the top.
            painter.drawPie(QRectF(-radius, -radius, 2 * radius, 2 * radius), fullTurn / 4 - fullTurn * done / parts,
                            -fullTurn * (next - done) / parts);
        done = next;
    }
    painter.setBrush(isTroubled ? colors().alert : colors().surface);
    painter.drawEllipse(QPointF(), radius - 4, radius - 4);
    if (isTroubled) {
        painter.translate(0.72 * radius, -0.72 * radius);
        painter.scale(1.2, 1.2);
        painter.setPen(QPen(colors().surface, 1));
        drawStateShape(painter, api::Device::DOWN, colors().down);
    }
}

void MapSprites::drawCluster(QPainter& painter, QPointF at, const api::GetMap::Cluster& cluster)
{
    const int radius = radiusOf(cluster);
    const bool isTroubled = 10ULL * cluster.down() >= cluster.devices();
    const QByteArray arcs = arcsOf(cluster);
    const QByteArray key = QByteArray(isTroubled ? "t" : "r") + static_cast<char>(radius) + arcs;
    copyCentred(painter, at, sprite(key, {2 * radius + 8, 2 * radius + 8}, [&](QPainter& fresh) {
                    drawRing(fresh, radius, arcs, isTroubled);
                }));
    const QString count = views::shortCount(cluster.devices());
    copyCentred(painter, at, sprite('c' + count.toUtf8(), {40, 16}, [&](QPainter& fresh) {
                    fresh.setFont(spriteFont(QFont::DemiBold));
                    fresh.setPen(colors().text);
                    fresh.drawText(QRectF(-20, -8, 40, 16), Qt::AlignCenter, count);
                }));
}

const QPixmap& MapSprites::name(const std::string& text)
{
    const QByteArray key = 'n' + QByteArray::fromStdString(text);
    if (const QPixmap* known = m_sprites.object(key))
        return *known;
    const QFontMetrics metrics(spriteFont(QFont::Normal));
    const QString shown = metrics.elidedText(views::shown(text), Qt::ElideMiddle, 160);
    const QSizeF size(metrics.horizontalAdvance(shown) + 6, 15);
    return sprite(key, size.toSize(), [&](QPainter& fresh) {
        const QRectF box(-QPointF(size.width(), size.height()) / 2, size);
        QColor ground = colors().surface;
        ground.setAlphaF(0.82F);
        fresh.setPen(Qt::NoPen);
        fresh.setBrush(ground);
        fresh.drawRoundedRect(box, 3, 3);
        fresh.setFont(spriteFont(QFont::Normal));
        fresh.setPen(colors().text);
        fresh.drawText(box, Qt::AlignCenter, shown);
    });
}

} // namespace meshdeck::ui
