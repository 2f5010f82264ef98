#include "ui/performance/wave_view.h"

#include "ui/widgets/theme.h"

#include <QPainter>

namespace meshdeck::ui {

WaveView::WaveView()
{
    setObjectName("waveView");
    setAccessibleName(tr("The marks of the latest packets"));
}

void WaveView::setPackets(const api::FlowDetail& detail)
{
    // Each direction has kept its own latest, so only the end is whole.
    constexpr int shownPackets = 320;
    m_packets.assign(detail.packets().end() - std::min(detail.packets_size(), shownPackets), detail.packets().end());
    m_hasSpin = detail.flow().pattern() == 0;
    update();
}

void WaveView::paintLane(QPainter& painter, const QRectF& lane, bool isRequest, bool isSpin) const
{
    const double step = lane.width() / static_cast<double>(m_packets.size());
    QPolygonF wave;
    QPolygonF events;
    int run = 0;
    double runStart = -1;
    painter.setPen(colors().muted);
    for (double x = lane.left(); const api::MarkedPacket& packet : m_packets) {
        x += step;
        if (packet.request() != isRequest)
            continue;
        const double y = (isSpin ? packet.spin() : packet.square()) ? lane.top() : lane.bottom();
        if (!wave.isEmpty() && wave.last().y() != y) {
            if (runStart >= 0 && x - runStart > 24 && !isSpin)
                painter.drawText(QRectF(runStart, lane.top(), x - runStart, lane.height()), Qt::AlignCenter,
                                 QString::number(run));
            wave << QPointF(x, wave.last().y());
            runStart = x;
            run = 0;
        }
        wave << QPointF(x, y);
        ++run;
        if (packet.events() != 0 && !isSpin)
            events << QPointF(x, lane.bottom() + 7);
    }
    painter.setPen(QPen(isRequest ? colors().accent : colors().up, isSpin ? 1 : 1.6));
    painter.drawPolyline(wave);
    painter.setPen(QPen(colors().registering, 3));
    painter.drawPoints(events);
}

void WaveView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colors().muted);
    if (m_packets.empty()) {
        painter.drawText(rect(), Qt::AlignCenter, tr("No marked packet has been seen since the service started."));
        return;
    }
    QFont small = font();
    small.setPixelSize(12);
    painter.setFont(small);
    const QRect area = rect().adjusted(space::s, space::s, -space::s, -space::xs);
    painter.drawText(area, Qt::AlignBottom | Qt::TextWordWrap,
                     tr("The latest %Ln packet(s), oldest first. A number counts those between two edges; a dot is one "
                        "with event bits.",
                        nullptr, static_cast<int>(m_packets.size())));
    const int lanes = m_hasSpin ? 4 : 2;
    const double pitch = std::min((area.height() - 24.0) / lanes, 88.0);
    for (int index = 0; index < lanes; ++index) {
        const bool isRequest = index % 2 == 0;
        const bool isSpin = index >= 2;
        const QRectF lane(area.left() + 120, area.top() + pitch * index + space::m, area.width() - 120, pitch - 32);
        const QString bit = isSpin ? tr("Spin") : (m_hasSpin ? tr("Square") : tr("Combined"));
        painter.setPen(colors().text);
        painter.drawText(QRectF(area.left(), lane.top(), 116, lane.height()), Qt::AlignVCenter,
                         (isRequest ? tr("%1, up") : tr("%1, down")).arg(bit));
        paintLane(painter, lane, isRequest, isSpin);
    }
}

} // namespace meshdeck::ui
