#include "ui/performance/path_strip.h"

#include "models/views/display.h"
#include "models/views/path_format.h"
#include "ui/widgets/icons.h"

#include <QPainter>

namespace meshdeck::ui {
namespace {

constexpr double wireY = 30;
constexpr double nodeRadius = 8;
constexpr double endRoom = 64;

} // namespace

PathStrip::PathStrip()
{
    setObjectName("pathStrip");
    setAccessibleName(tr("The path"));
    setFixedHeight(76);
}

void PathStrip::setFlow(const api::Flow& flow)
{
    m_flow = flow;
    QStringList lines;
    for (const views::Fact& row : views::segmentsOf(flow))
        lines << tr("%1 to %2: lost up %3, down %4, round trip %5 %6")
                     .arg(row.cells[0], row.cells[1], row.cells[2], row.cells[3], row.cells[4], row.cells[5])
                     .trimmed();
    setAccessibleDescription(lines.join('\n'));
    setToolTip(views::plainTooltip(accessibleDescription()));
    update();
}

double PathStrip::nodeX(int node) const
{
    return endRoom + (width() - 2 * endRoom) * node / m_flow.segments_size();
}

void PathStrip::paintSegment(QPainter& painter, int index) const
{
    const api::Segment& segment = m_flow.segments(index);
    const auto state = static_cast<api::Device::State>(views::markOf(segment.health()));
    const double left = nodeX(index) + nodeRadius + space::xs;
    const double right = nodeX(index + 1) - nodeRadius - space::xs;
    const bool isKnown = segment.health() != api::Segment::UNKNOWN;
    painter.setPen(QPen(stateColor(state), segment.at_fault() && segment.health() > api::Segment::GOOD ? 5 : 2,
                        isKnown ? Qt::SolidLine : Qt::DashLine, Qt::RoundCap));
    painter.drawLine(QPointF(left, wireY), QPointF(right, wireY));

    const bool knowsWays =
        segment.up().expected() + segment.down().expected() > 0 || segment.round_trip().expected() == 0;
    const QString loss =
        knowsWays ? QString("→ %1   ← %2").arg(views::lossText(segment.up()), views::lossText(segment.down()))
                  : tr("%1 unanswered").arg(views::lossText(segment.round_trip()));
    const QString text = painter.fontMetrics().elidedText(loss, Qt::ElideRight, static_cast<int>(right - left));
    const int textWidth = painter.fontMetrics().horizontalAdvance(text);
    const int start = static_cast<int>(left + right - textWidth + 20) / 2;
    stateIcon(state).paint(&painter, {start - 20, 5, 16, 16});
    painter.setPen(colors().text);
    painter.drawText(QRect(start, 3, textWidth + 2, 20), Qt::AlignVCenter, text);
    painter.setPen(colors().muted);
    if (segment.rtt_ms().has_median())
        painter.drawText(QRectF(left, wireY + 6, right - left, 18), Qt::AlignCenter,
                         views::delayText(segment.rtt_ms()));
}

void PathStrip::paintNode(QPainter& painter, int node) const
{
    const api::Segment::Node kind = node == 0 ? m_flow.segments(0).from_kind() : m_flow.segments(node - 1).to_kind();
    const std::string& name = node == 0 ? m_flow.segments(0).from() : m_flow.segments(node - 1).to();
    painter.setPen(QPen(colors().muted, 1.6));
    painter.setBrush(kind == api::Segment::PROBE ? colors().surface : colors().hover);
    const QRectF shape(nodeX(node) - nodeRadius, wireY - nodeRadius, 2 * nodeRadius, 2 * nodeRadius);
    painter.drawRoundedRect(shape, kind == api::Segment::PROBE ? nodeRadius : 4,
                            kind == api::Segment::PROBE ? nodeRadius : 4);

    const bool isEnd = node == 0 || node == m_flow.segments_size();
    const double room = std::min(nodeX(1) - nodeX(0) - space::s, isEnd ? 2 * endRoom : 200);
    QRectF line(nodeX(node) - room / 2, wireY + 12, room, 17);
    painter.setPen(colors().text);
    painter.drawText(line, Qt::AlignCenter,
                     kind == api::Segment::SERVER && !m_flow.eid().empty() ? tr("Device") : views::nodeName(kind));
    painter.setPen(colors().muted);
    painter.drawText(line.translated(0, 16), Qt::AlignCenter,
                     painter.fontMetrics().elidedText(views::shown(name), Qt::ElideMiddle, static_cast<int>(room)));
}

void PathStrip::paintEvent(QPaintEvent* /*event*/)
{
    if (m_flow.segments().empty())
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont small = font();
    small.setPixelSize(12);
    painter.setFont(small);
    for (int index = 0; index < m_flow.segments_size(); ++index)
        paintSegment(painter, index);
    for (int node = 0; node <= m_flow.segments_size(); ++node)
        paintNode(painter, node);
}

} // namespace meshdeck::ui
