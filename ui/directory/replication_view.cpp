#include "ui/directory/replication_view.h"

#include "models/views/directory_format.h"
#include "models/views/display.h"
#include "ui/widgets/icons.h"

#include <QPainter>
#include <QPainterPath>

namespace meshdeck::ui {

namespace {

constexpr int boxHeight = 48;
constexpr int rowPitch = 54;
constexpr int mostRows = 4;

api::Device::State stateOf(const api::Upstream& upstream)
{
    if (upstream.health() == api::Upstream::CURRENT)
        return upstream.problem().empty() ? api::Device::UP : api::Device::REGISTERING;
    return upstream.health() == api::Upstream::AWAY ? api::Device::DOWN : api::Device::UNHEARD;
}

void drawBox(QPainter& painter, const QRect& box, const QString& title, const QString& detail, const QIcon& mark,
             const QColor& edge)
{
    painter.setPen(QPen(edge, 1));
    painter.setBrush(colors().window);
    painter.drawRoundedRect(QRectF(box).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
    const QRect text = box.adjusted(34, 6, -space::s, -6);
    mark.paint(&painter, {box.left() + 10, box.center().y() - 8, 16, 16});
    const QFont usual = painter.font();
    painter.setPen(colors().text);
    painter.drawText(text, Qt::AlignTop, painter.fontMetrics().elidedText(title, Qt::ElideMiddle, text.width()));
    QFont small = usual;
    small.setPixelSize(11);
    painter.setFont(small);
    painter.setPen(colors().muted);
    painter.drawText(text, Qt::AlignBottom, painter.fontMetrics().elidedText(detail, Qt::ElideRight, text.width()));
    painter.setFont(usual);
}

/// Entries flow from left to right.
void drawArrow(QPainter& painter, const QRect& from, const QRect& to, api::Device::State state)
{
    const QPointF start(from.right() + 3, from.center().y());
    const QPointF end(to.left() - 9, to.center().y());
    const double middle = (start.x() + end.x()) / 2;
    QPainterPath curve(start);
    curve.cubicTo({middle, start.y()}, {middle, end.y()}, end);
    painter.strokePath(
        curve, QPen(stateColor(state), 2,
                    state == api::Device::DOWN || state == api::Device::UNHEARD ? Qt::DashLine : Qt::SolidLine));
    painter.setPen(Qt::NoPen);
    painter.setBrush(stateColor(state));
    painter.drawPolygon(QPolygonF{{end + QPointF(0, -4.5), end + QPointF(7, 0), end + QPointF(0, 4.5)}});
}

} // namespace

ReplicationView::ReplicationView()
{
    setObjectName("replication");
    setAccessibleName(Text::tr("Replication"));
    setFixedHeight(boxHeight);
}

void ReplicationView::setDirectory(const api::GetDirectory::Reply& directory)
{
    m_directory = directory;
    // What is wrong comes first, since only a few are drawn.
    std::stable_partition(m_directory.mutable_upstreams()->begin(), m_directory.mutable_upstreams()->end(),
                          [](const api::Upstream& upstream) { return stateOf(upstream) != api::Device::UP; });
    QStringList lines;
    for (const api::Upstream& upstream : directory.upstreams())
        lines << (views::upstreamName(upstream.uri()) + ": " + views::statusOf(upstream, wallClock()) + ". " +
                  views::shown(upstream.problem()))
                     .trimmed();
    setAccessibleDescription(lines.join('\n'));
    setToolTip(lines.isEmpty() ? QString() : views::plainTooltip(lines.join('\n')));
    setFixedHeight(rowPitch *
                       (std::clamp(std::max(directory.upstreams_size(), directory.followers_size()), 1, mostRows) - 1) +
                   boxHeight);
    update();
}

void ReplicationView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const int boxWidth = std::min(300, width() * 3 / 10);
    const QRect own((width() - boxWidth) / 2, (height() - boxHeight) / 2, boxWidth, boxHeight);
    const auto drawSide = [&](int left, int count, const QString& none,
                              const std::function<void(int, const QRect&)>& draw) {
        const int rows = std::min(count, mostRows);
        painter.setPen(colors().muted);
        if (count == 0)
            painter.drawText(QRect(left, 0, boxWidth, height()), Qt::AlignCenter, none);
        for (int row = 0; row < rows; ++row) {
            const QRect box(left, own.top() + rowPitch * (2 * row - rows + 1) / 2, boxWidth, boxHeight);
            painter.setPen(colors().muted);
            if (count > rows && row == rows - 1)
                painter.drawText(box, Qt::AlignCenter, Text::tr("and %1 more").arg(count - row));
            else
                draw(row, box);
        }
    };
    drawSide(0, m_directory.upstreams_size(), Text::tr("No upstream"), [&](int index, const QRect& box) {
        const api::Upstream& upstream = m_directory.upstreams(index);
        drawArrow(painter, box, own, stateOf(upstream));
        drawBox(painter, box, views::upstreamName(upstream.uri()), views::statusOf(upstream, wallClock()),
                stateIcon(stateOf(upstream)), colors().border);
    });
    drawSide(width() - boxWidth, m_directory.followers_size(), Text::tr("No Meshdeck follows it"),
             [&](int index, const QRect& box) {
                 drawArrow(painter, own, box, api::Device::UP);
                 drawBox(painter, box, views::shown(m_directory.followers(index)),
                         Text::tr("A replica, which follows the changes"), stateIcon(api::Device::UP), colors().border);
             });
    const QString title = m_directory.address().empty()
                              ? Text::tr("This directory is off")
                              : Text::tr("This directory, %1").arg(views::shown(m_directory.address()));
    drawBox(painter, own, title, views::summaryOf(m_directory), icon("directory", &Colors::accent), colors().accent);
}

} // namespace meshdeck::ui
