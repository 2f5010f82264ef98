#include "ui/dashboards/histogram_view.h"

#include "models/base/text.h"
#include "models/views/field_format.h"
#include "ui/widgets/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace meshdeck::ui {
namespace {

constexpr int captionHeight = 20;

} // namespace

HistogramView::HistogramView()
{
    setObjectName("histogram");
    setAccessibleName(tr("Histogram"));
    setMouseTracking(true);
    setFocusPolicy(Qt::TabFocus);
}

void HistogramView::setSummary(const api::SummarizeField::Reply& summary, const QString& unit)
{
    m_summary = summary;
    m_unit = unit;
    point(m_pointed);
}

void HistogramView::point(int bin)
{
    m_pointed = bin < m_summary.bins_size() ? bin : -1;
    setAccessibleDescription(readout());
    update();
}

QRectF HistogramView::columnOf(int bin) const
{
    const double each = static_cast<double>(width()) / m_summary.bins_size();
    return {bin * each, captionHeight + space::xs, each, static_cast<double>(height() - 2 * captionHeight - space::xs)};
}

QString HistogramView::readout() const
{
    if (m_pointed < 0)
        return m_summary.devices() == 0 ? QString()
                                        : tr("Median %1").arg(views::formatValue(m_summary.median()) + ' ' + m_unit);
    const api::SummarizeField::Bin& bin = m_summary.bins(m_pointed);
    return tr("%1 to below %2: %Ln device(s)", nullptr, static_cast<int>(bin.devices()))
        .arg(views::formatValue(bin.from()), views::formatValue(bin.to()));
}

void HistogramView::paintEvent(QPaintEvent* /*event*/)
{
    if (m_summary.bins().empty())
        return;
    QPainter painter(this);
    const double most = std::ranges::max(m_summary.bins(), {}, &api::SummarizeField::Bin::devices).devices();
    painter.setPen(colors().muted);
    painter.drawText(QRect(0, 0, width(), captionHeight), Qt::AlignVCenter, readout());
    QFont small = font();
    small.setPixelSize(11);
    painter.setFont(small);
    double freeFrom = 0;
    for (int index = 0; const api::SummarizeField::Bin& bin : m_summary.bins()) {
        const QRectF column = columnOf(index);
        const double height = bin.devices() == 0 ? 0 : std::max(column.height() * bin.devices() / most, 1.5);
        if (index++ == m_pointed)
            painter.fillRect(column, colors().hover);
        painter.fillRect(column.adjusted(1, column.height() - height, -1, 0), colors().accent);
        const QString from = views::formatValue(bin.from());
        if (const int needed = painter.fontMetrics().horizontalAdvance(from);
            column.left() >= freeFrom && column.left() + needed < width()) {
            painter.drawText(QRectF(column.left() + 1, column.bottom(), needed + 2, captionHeight), Qt::AlignVCenter,
                             from);
            freeFrom = column.left() + needed + space::m;
        }
    }
}

void HistogramView::mouseMoveEvent(QMouseEvent* event)
{
    point(event->pos().x() * m_summary.bins_size() / width());
}

void HistogramView::mouseReleaseEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
    if (m_pointed >= 0 && event->button() == Qt::LeftButton)
        Q_EMIT activated(m_summary.bins(m_pointed));
}

void HistogramView::leaveEvent(QEvent* /*event*/)
{
    point(-1);
}

void HistogramView::keyPressEvent(QKeyEvent* event)
{
    if (event->modifiers() == Qt::NoModifier && (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right))
        point(std::max(m_pointed + (event->key() == Qt::Key_Left ? -1 : 1), 0));
    else if (event->key() == Qt::Key_Return && m_pointed >= 0)
        Q_EMIT activated(m_summary.bins(m_pointed));
    else
        QWidget::keyPressEvent(event);
}

} // namespace meshdeck::ui
