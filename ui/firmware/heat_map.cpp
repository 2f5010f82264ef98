#include "ui/firmware/heat_map.h"

#include "models/base/text.h"
#include "models/views/rollout_format.h"
#include "ui/firmware/stage_colors.h"

#include <QMouseEvent>
#include <QPainter>

namespace meshdeck::ui {

HeatMap::HeatMap()
{
    setObjectName("heatMap");
    setAccessibleName(tr("Blocks that each device holds"));
    setMouseTracking(true);
    setMinimumHeight(100);
}

void HeatMap::setMap(const api::GetBlockMap::Reply& map)
{
    m_map = map;
    m_pointed = m_pointed < rows() ? m_pointed : -1;
    update();
}

QRect HeatMap::area() const
{
    constexpr int tallestRow = 20;
    return {0, space::s, width(), std::min(height() - space::s - 24, rows() * tallestRow)};
}

QString HeatMap::caption() const
{
    if (m_pointed >= 0) {
        const api::GetBlockMap::Row& row = m_map.rows(m_pointed);
        return tr("%1 · %2 · %3 of %4 blocks")
            .arg(toText(row.eid()), views::stageName(row.stage()), formatCount(row.held()),
                 formatCount(m_map.blocks()));
    }
    const QString blocks = formatCount(m_map.blocks());
    if (std::cmp_less(rows(), m_map.devices()))
        return tr("%1 of the %2 devices, top to bottom, by %3 blocks")
            .arg(rows())
            .arg(formatCount(m_map.devices()), blocks);
    return tr("%Ln device(s), top to bottom, by %1 blocks", nullptr, rows()).arg(blocks);
}

void HeatMap::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setPen(colors().muted);
    if (rows() == 0) {
        painter.drawText(rect(), Qt::AlignCenter, tr("Blocks are shown while a rollout runs."));
        return;
    }
    const auto columns = static_cast<int>(m_map.rows(0).cells().size());
    QImage picture(columns, rows(), QImage::Format_RGB32);
    for (int y = 0; y < rows(); ++y) {
        const api::GetBlockMap::Row& row = m_map.rows(y);
        const bool isOut = row.stage() >= api::RolloutDevice::FAILED;
        const QColor full = stageColor(std::max(row.stage(), api::RolloutDevice::READY));
        const QColor empty = isOut ? blend(colors().hover, full, 0.4F) : colors().hover;
        for (int x = 0; const char cell : row.cells())
            picture.setPixelColor(x++, y,
                                  blend(empty, full, static_cast<float>(static_cast<std::uint8_t>(cell)) / 255));
    }
    const QRect map = area();
    painter.drawImage(map, picture);
    painter.drawText(QRect(0, map.bottom() + space::xs, width(), 20), Qt::AlignVCenter, caption());

    // Lines between the cells, where there is room for them.
    painter.setPen(colors().surface);
    for (int x = 1; x < columns && map.width() >= 6 * columns; ++x)
        painter.drawLine(x * map.width() / columns, map.top(), x * map.width() / columns, map.bottom());
    for (int y = 1; y < rows() && map.height() >= 5 * rows(); ++y)
        painter.drawLine(0, map.top() + y * map.height() / rows(), map.right(), map.top() + y * map.height() / rows());
    if (m_pointed >= 0) {
        painter.setPen(colors().text);
        painter.drawRect(0, map.top() + m_pointed * map.height() / rows() - 1, map.width() - 1,
                         map.height() / rows() + 1);
    }
}

void HeatMap::mouseMoveEvent(QMouseEvent* event)
{
    m_pointed = area().contains(event->pos()) ? (event->pos().y() - area().top()) * rows() / area().height() : -1;
    update();
}

void HeatMap::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    if (m_pointed >= 0)
        Q_EMIT deviceChosen(toText(m_map.rows(m_pointed).eid()));
}

void HeatMap::leaveEvent(QEvent* /*event*/)
{
    m_pointed = -1;
    update();
}

} // namespace meshdeck::ui
