#include "ui/compression/bit_strip.h"

#include "ui/widgets/cell_delegate.h"
#include "ui/widgets/theme.h"
#include <QFontMetrics>
#include <QPaintEvent>
#include <QPainter>

namespace meshdeck::ui {

namespace {

using PartRole = schc::Codec::Piece::Role;
constexpr int bitBoxHeight = 44;

QString bitsShown(const schc::Explained& part)
{
    return part.bits.size() > 32 ? part.bits.left(24) + "…" : part.bits;
}

QString captionOf(const schc::Explained& part)
{
    return part.piece.role == PartRole::Length ? Text::tr("Length") : part.name.section('.', -1);
}

} // namespace

void BitStrip::setParts(std::vector<schc::Explained> parts)
{
    m_parts = std::move(parts);
    updateGeometry();
    update();
}

void BitStrip::setChosen(int part)
{
    m_chosen = part;
    update();
}

std::vector<QRect> BitStrip::boxesWithin(int width) const
{
    std::vector<QRect> boxes;
    for (QPoint corner; const schc::Explained& part : m_parts) {
        const int wanted = 2 * space::s + std::max(QFontMetrics(monospaceFont()).horizontalAdvance(bitsShown(part)),
                                                   fontMetrics().horizontalAdvance(captionOf(part)));
        if (part.bits.isEmpty()) {
            boxes.emplace_back();
            continue;
        }
        if (corner.x() > 0 && corner.x() + wanted > width)
            corner = {0, corner.y() + bitBoxHeight + space::xs};
        boxes.emplace_back(corner, QSize(wanted, bitBoxHeight));
        corner.rx() += wanted + space::xs;
    }
    return boxes;
}

int BitStrip::heightForWidth(int width) const
{
    int height = 0;
    for (const QRect& box : boxesWithin(width))
        height = std::max(height, box.bottom() + 1);
    return height;
}

void BitStrip::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const std::vector<QRect> boxes = boxesWithin(width());
    for (std::size_t place = 0; place < boxes.size(); ++place) {
        const schc::Explained& part = m_parts[place];
        const bool isHeader = part.piece.role != PartRole::Payload && part.piece.role != PartRole::Padding;
        if (boxes[place].isEmpty())
            continue;
        painter.setPen(std::cmp_equal(place, m_chosen) ? colors().accent : colors().border);
        painter.setBrush(isHeader ? colors().selection : colors().window);
        painter.drawRoundedRect(QRectF(boxes[place]).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
        const QRect inner = boxes[place].adjusted(0, space::xs + 1, 0, -space::xs);
        painter.setPen(colors().text);
        painter.setFont(monospaceFont());
        painter.drawText(inner, Qt::AlignHCenter | Qt::AlignTop, bitsShown(part));
        painter.setPen(colors().muted);
        painter.setFont(font());
        painter.drawText(inner, Qt::AlignHCenter | Qt::AlignBottom, captionOf(part));
    }
}

} // namespace meshdeck::ui
