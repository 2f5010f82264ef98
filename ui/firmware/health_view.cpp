#include "ui/firmware/health_view.h"

#include "models/base/text.h"
#include "models/views/health_format.h"
#include "ui/firmware/stage_colors.h"
#include "ui/widgets/controls.h"

#include "models/views/display.h"
#include <QPainter>
#include <cmath>

namespace meshdeck::ui {

/// A row for each measure, with a bar for each of its three values. The bars of a row have one scale.
class HealthBars final : public QWidget {
public:
    /// A column without a title is left out.
    void setHealth(const api::Health& health, const QStringList& titles)
    {
        m_health = health;
        m_titles = titles;
        QStringList rows{titles.join(", ")};
        for (const api::Health::Measure& measure : health.measures())
            rows << views::healthRow(measure).cells.join(", ");
        setAccessibleName(rows.join(". "));
        setFixedHeight(rowHeight * (health.measures_size() + 1));
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        for (int column = 0; const QString& title : m_titles)
            write(painter, cellAt(0, column++), title, colors().muted);
        for (int row = 1; const api::Health::Measure& measure : m_health.measures())
            paintMeasure(painter, row++, measure);
    }

private:
    static constexpr int rowHeight = 26;

    [[nodiscard]] QRectF cellAt(int row, int column) const
    {
        const std::array edges = m_titles[1].isEmpty() ? std::array{0.0, 0.36, 0.36, 0.58, 0.8, 1.0}
                                                       : std::array{0.0, 0.29, 0.475, 0.66, 0.845, 1.0};
        const auto at = static_cast<std::size_t>(column);
        return {QPointF(edges[at] * width(), row * rowHeight),
                QPointF(edges[at + 1] * width() - space::s, (row + 1) * rowHeight)};
    }

    static void write(QPainter& painter, const QRectF& cell, const QString& text, const QColor& color)
    {
        if (cell.width() <= 0)
            return;
        painter.setPen(color);
        painter.drawText(cell, Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(cell.width())));
    }

    static QColor colorOf(const api::Health::Measure& measure)
    {
        if (measure.verdict() == api::Health::WORSE)
            return colors().down;
        if (measure.suspicious())
            return colors().registering;
        return measure.verdict() == api::Health::UNKNOWN ? colors().muted : colors().up;
    }

    void paintMeasure(QPainter& painter, int row, const api::Health::Measure& measure) const
    {
        const QStringList cells = views::healthRow(measure).cells;
        const auto values = views::valuesOf(measure);
        const auto sizeOf = [](std::optional<double> value) { return std::abs(value.value_or(0)); };
        const double largest = std::max(sizeOf(std::ranges::max(values, {}, sizeOf)), 1e-9);
        write(painter, cellAt(row, 0), cells.front(), colors().text);
        for (int column = 1; const std::optional<double> value : values) {
            QRectF bar = cellAt(row, column).adjusted(0, 3, 0, -3);
            bar.setWidth(bar.width() * sizeOf(value) / largest);
            painter.setPen(Qt::NoPen);
            painter.setBrush(column == 3 ? blend(colors().surface, colorOf(measure), 0.35F) : colors().border);
            painter.drawRoundedRect(bar, 3, 3);
            write(painter, cellAt(row, column).adjusted(space::xs, 0, 0, 0), cells[column], colors().text);
            ++column;
        }
        write(painter, cellAt(row, 4), cells.back(), colorOf(measure));
    }

    api::Health m_health;
    QStringList m_titles = views::healthColumns();
};

HealthView::HealthView() : m_verdict(paragraph({}, nullptr)), m_bars(new HealthBars), m_basis(paragraph())
{
    m_verdict->setObjectName("healthVerdict");
    setLayout(column({m_verdict, m_bars, m_basis, nullptr}, space::xs));
    layout()->setContentsMargins(0, space::s, 0, 0);
}

void HealthView::setHealth(const api::Health& health)
{
    m_verdict->setText(views::healthText(health));
    m_bars->setHealth(health, views::healthColumns());
    m_bars->setVisible(health.updated() > 0);
    setOrHide(m_basis, health.updated() > 0 ? tr("Devices that were compared: %1 updated, and %2 others.")
                                                  .arg(formatCount(health.updated()), formatCount(health.others()))
                                            : QString());
}

void HealthView::setVersion(const api::CompareVersions::Version& version)
{
    const api::Health& health = version.health();
    m_verdict->setText(views::healthText(version));
    m_bars->setHealth(health, {views::healthColumns().first(),
                               {},
                               tr("Others"),
                               views::shown(version.version()),
                               views::healthColumns().last()});
    m_bars->setVisible(health.updated() > 0);
    setOrHide(m_basis,
              health.updated() > 0
                  ? tr("Compared over their last day: %1 devices with this version, and %2 like ones with others.")
                        .arg(formatCount(health.updated()), formatCount(health.others()))
                  : QString());
}

} // namespace meshdeck::ui
