#include "ui/chart/chart_legend.h"

#include "ui/widgets/theme.h"

#include <QPainter>

namespace meshdeck::ui {
namespace {

constexpr int legendLineHeight = 18;
constexpr int swatchWidth = 12;
constexpr int usualValueWidth = 44; ///< So that the entries stand still while their values change.

} // namespace

ChartLegend::ChartLegend()
{
    setObjectName("legend");
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setFixedHeight(legendLineHeight);
}

int ChartLegend::widthOf(const Entry& entry) const
{
    return swatchWidth + space::xs + fontMetrics().horizontalAdvance(entry.name) + usualValueWidth + space::s;
}

int ChartLegend::lineCount() const
{
    int all = 0;
    for (const Entry& entry : m_entries)
        all += widthOf(entry);
    return all > width() && m_entries.size() > 1 ? 2 : 1;
}

void ChartLegend::setEntries(std::vector<Entry> entries, const QString& remark)
{
    if (entries == m_entries && remark == m_remark)
        return;
    const bool hasNewNames = !std::ranges::equal(entries, m_entries, {}, &Entry::name, &Entry::name);
    m_entries = std::move(entries);
    m_remark = remark;
    QStringList words;
    for (const Entry& entry : m_entries)
        words << (entry.name + ' ' + entry.value).trimmed();
    setAccessibleName(words.join(", "));
    if (hasNewNames)
        setFixedHeight(lineCount() * legendLineHeight);
    update();
}

void ChartLegend::resizeEvent(QResizeEvent* /*event*/)
{
    setFixedHeight(lineCount() * legendLineHeight);
}

void ChartLegend::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const int lines = height() / legendLineHeight;
    const int perLine = (static_cast<int>(m_entries.size()) + lines - 1) / lines;
    QRect cell(0, 0, 0, legendLineHeight);
    for (int index = 0; const Entry& entry : m_entries) {
        cell.moveTo(index % perLine == 0 ? 0 : cell.right() + 1, index / perLine * legendLineHeight);
        cell.setWidth(lines > 1 ? width() / perLine : std::min(widthOf(entry), width()));
        painter.fillRect(cell.x(), cell.center().y() - 1, entry.isDashed ? 5 : swatchWidth, 4, entry.color);
        if (entry.isDashed)
            painter.fillRect(cell.x() + 7, cell.center().y() - 1, 5, 4, entry.color);
        const QRect text = cell.adjusted(swatchWidth + space::xs, 0, -space::xs, 0);
        const int valueWidth = entry.value.isEmpty() ? 0 : fontMetrics().horizontalAdvance(entry.value) + space::xs;
        const QString name = fontMetrics().elidedText(entry.name, Qt::ElideMiddle, text.width() - valueWidth);
        painter.setPen(colors().muted);
        painter.drawText(text, Qt::AlignVCenter, name);
        painter.setPen(colors().text);
        painter.drawText(text.adjusted(fontMetrics().horizontalAdvance(name) + space::xs, 0, space::xs, 0),
                         Qt::AlignVCenter, entry.value);
        ++index;
    }
    const QRect rest(cell.topRight(), QPoint(width() - 1, cell.bottom()));
    if (constexpr int leastReadable = 110; rest.width() > leastReadable) {
        painter.setPen(colors().muted);
        painter.drawText(rest, Qt::AlignVCenter | Qt::AlignRight,
                         fontMetrics().elidedText(m_remark, Qt::ElideRight, rest.width()));
    }
}

} // namespace meshdeck::ui
