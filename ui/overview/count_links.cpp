#include "ui/overview/count_links.h"

#include "models/base/text.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace meshdeck::ui {

CountLink::CountLink()
{
    setAttribute(Qt::WA_Hover);
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void CountLink::setCount(std::uint32_t count, double share)
{
    m_count = count;
    m_share = share;
    setAccessibleDescription(formatCount(count));
    update();
}

void CountLink::paintShare(QPainter& painter, const QRectF& track, const QColor& color) const
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(colors().border);
    painter.drawRoundedRect(track, 2, 2);
    if (m_count == 0)
        return;
    painter.setBrush(color);
    painter.drawRoundedRect(QRectF(track.topLeft(), QSizeF(std::max(track.width() * m_share, 4.0), track.height())), 2,
                            2);
}

CountTile::CountTile(const QString& title, const QIcon& mark, std::function<QColor()> color) : m_color(std::move(color))
{
    setText(title);
    setIcon(mark);
}

void CountTile::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(isLit() ? colors().accent : colors().border);
    painter.setBrush(colors().surface);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);

    const QRect inside = rect().adjusted(space::l, space::m, -space::l, -space::m);
    icon().paint(&painter, {inside.left() - 1, inside.top() + 1, 16, 16});
    painter.setPen(colors().muted);
    painter.drawText(QRect(inside.left() + 20, inside.top(), inside.width(), 18), Qt::AlignVCenter, text());
    QFont large = font();
    large.setPixelSize(26);
    large.setWeight(QFont::DemiBold);
    painter.setFont(large);
    painter.setPen(count() > 0 ? colors().text : colors().muted);
    painter.drawText(inside.adjusted(0, 20, 0, -space::m), Qt::AlignVCenter, formatCount(count()));
    paintShare(painter, QRectF(inside.left(), inside.bottom() - 5, inside.width(), 4), m_color());
}

void CountBar::setCaption(const QString& name, const QString& detail)
{
    m_name = name;
    m_detail = detail;
    setAccessibleName(name + ' ' + detail);
    update();
}

void CountBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const QString number = formatCount(count());
    QRect line(0, 2, width(), 20);
    painter.setPen(isLit() ? colors().accent : colors().text);
    painter.drawText(line, Qt::AlignVCenter | Qt::AlignRight, number);
    line.adjust(0, 0, -fontMetrics().horizontalAdvance(number) - space::s, 0);
    const QString name = fontMetrics().elidedText(m_name, Qt::ElideRight, line.width() / 2);
    painter.drawText(line, Qt::AlignVCenter, name);
    line.adjust(fontMetrics().horizontalAdvance(name) + space::s, 0, 0, 0);
    painter.setPen(colors().muted);
    painter.drawText(line, Qt::AlignVCenter, fontMetrics().elidedText(m_detail, Qt::ElideRight, line.width()));
    paintShare(painter, QRectF(0, 25, width(), 4), colors().accent);
}

} // namespace meshdeck::ui
