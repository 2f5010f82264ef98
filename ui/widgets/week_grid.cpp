#include "ui/widgets/week_grid.h"

#include "ui/widgets/theme.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QTime>

namespace meshdeck::ui {
namespace {

constexpr int gridSlots = views::WeekPattern::slotsInDay;
constexpr int gridRowHeight = 17;
constexpr int gridLeft = 40;

std::size_t slotOf(QPoint cell)
{
    const int slot = cell.y() * gridSlots + cell.x();
    return static_cast<std::size_t>(slot);
}

QPoint withinWeek(QPoint cell)
{
    return {std::clamp(cell.x(), 0, gridSlots - 1), std::clamp(cell.y(), 0, 6)};
}

} // namespace

WeekGrid::WeekGrid(QLineEdit* field, const char* name) : m_field(field)
{
    setObjectName(name);
    setAccessibleName(tr("The hours of the week"));
    setToolTip(tr("Drag to paint or erase hours. Or press Space, and extend with Shift and the arrow keys."));
    setFocusPolicy(Qt::StrongFocus);
    setFixedHeight(8 * gridRowHeight);
    const auto follow = [this] {
        m_pattern = views::WeekPattern::parse(m_field->text()).value_or(m_pattern);
        update();
    };
    connect(field, &QLineEdit::textChanged, this, follow);
    follow();
    m_beforeStroke = m_pattern;
}

QRectF WeekGrid::cellAt(int day, int slot) const
{
    const auto edge = [this](int at) { return gridLeft + (width() - gridLeft) * at / gridSlots; };
    return QRect(edge(slot), (day + 1) * gridRowHeight, edge(slot + 1) - edge(slot), gridRowHeight);
}

void WeekGrid::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    QFont small = font();
    small.setPixelSize(11);
    painter.setFont(small);
    painter.setPen(colors().muted);
    for (int hour = 0; hour < 24; hour += 3)
        painter.drawText(QPointF(cellAt(0, 2 * hour).left(), gridRowHeight - space::xs),
                         QTime(hour, 0).toString("HH:mm"));
    for (int day = 0; day < 7; ++day) {
        painter.drawText(QRectF(0, cellAt(day, 0).top(), gridLeft, gridRowHeight), Qt::AlignVCenter,
                         QLocale().dayName(day + 1, QLocale::ShortFormat));
        for (int slot = 0; slot < gridSlots; ++slot) // With a gap after each hour.
            painter.fillRect(cellAt(day, slot).adjusted(0, 0, -(slot % 2), -1),
                             m_pattern.isOpen[slotOf({slot, day})] ? colors().primary : colors().border);
    }
    if (hasFocus() && m_showsCursor) {
        painter.setPen(colors().text);
        painter.drawRect(cellAt(m_cursor.y(), m_cursor.x()).adjusted(0, 0, -1, -2));
    }
}

void WeekGrid::moveCursorTo(QPointF pixel)
{
    m_showsCursor = false;
    m_cursor = withinWeek({static_cast<int>((pixel.x() - gridLeft) * gridSlots / (width() - gridLeft)),
                           static_cast<int>(pixel.y() / gridRowHeight) - 1});
}

void WeekGrid::paintStroke()
{
    views::WeekPattern stroked = m_beforeStroke;
    for (int day = std::min(m_anchor.y(), m_cursor.y()); day <= std::max(m_anchor.y(), m_cursor.y()); ++day) {
        for (int slot = std::min(m_anchor.x(), m_cursor.x()); slot <= std::max(m_anchor.x(), m_cursor.x()); ++slot)
            stroked.isOpen[slotOf({slot, day})] = !m_beforeStroke.isOpen[slotOf(m_anchor)];
    }
    m_pattern = stroked;
    m_field->setText(stroked.toText());
    Q_EMIT painted();
}

void WeekGrid::mousePressEvent(QMouseEvent* event)
{
    moveCursorTo(event->position());
    m_anchor = m_cursor;
    m_beforeStroke = m_pattern;
    paintStroke();
}

void WeekGrid::mouseMoveEvent(QMouseEvent* event)
{
    moveCursorTo(event->position());
    paintStroke();
}

void WeekGrid::keyPressEvent(QKeyEvent* event)
{
    static const std::map<int, QPoint> steps{{Qt::Key_Left, {-1, 0}},
                                             {Qt::Key_Right, {1, 0}},
                                             {Qt::Key_Up, {0, -1}},
                                             {Qt::Key_Down, {0, 1}},
                                             {Qt::Key_Space, {0, 0}}};
    const auto step = steps.find(event->key());
    if (step == steps.end()) {
        QWidget::keyPressEvent(event);
        return;
    }
    m_showsCursor = true;
    m_cursor = withinWeek(m_cursor + step->second);
    const bool extends = event->modifiers().testFlag(Qt::ShiftModifier);
    if (!extends) {
        m_anchor = m_cursor;
        m_beforeStroke = m_pattern;
    }
    if (extends || event->key() == Qt::Key_Space)
        paintStroke();
    update();
}

} // namespace meshdeck::ui
