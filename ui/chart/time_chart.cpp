#include "ui/chart/time_chart.h"

#include "models/views/display.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/icons.h"

// QCustomPlot's header uses two of the keywords that this project switches off.
#define signals Q_SIGNALS // NOLINT(readability-identifier-naming)
#define foreach Q_FOREACH // NOLINT(readability-identifier-naming)
#include <qcustomplot.h>
#include <span>
#undef signals
#undef foreach

namespace meshdeck::ui {
namespace {

double keyOf(Instant time)
{
    return static_cast<double>(unixMillis(time)) / 1000;
}

} // namespace

TimeChart::TimeChart(QString unit, std::vector<Series> series)
    : m_unit(std::move(unit)), m_series(std::move(series)), m_plot(new QCustomPlot), m_pause(new QAction(this)),
      m_time(label({}, "muted"))
{
    QHBoxLayout* legend = row({}, space::s);
    for (std::size_t i = 0; i < m_series.size(); ++i) {
        legend->addWidget(m_swatches.emplace_back(label()));
        legend->addWidget(m_readings.emplace_back(label()));
        legend->addSpacing(space::s);
        m_swatches.back()->setFixedSize(12, 4);
    }
    auto* exporting = new QAction(icon("export"), tr("Export"), this);
    auto* menu = new QMenu(this);
    menu->addAction(tr("Picture (PNG)…"), this, [this] { exportAs("png"); });
    menu->addAction(tr("Values (CSV)…"), this, [this] { exportAs("csv"); });
    QToolButton* exportButton = toolButton(exporting);
    exportButton->setMenu(menu);
    exportButton->setPopupMode(QToolButton::InstantPopup);
    m_time->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_time->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    legend->addWidget(m_time, 1);
    legend->addWidget(toolButton(m_pause));
    legend->addWidget(exportButton);
    QVBoxLayout* layout = column({widgetOf(legend), m_plot}, space::xs);
    layout->setStretch(1, 1);
    setLayout(layout);

    setUpPlot();
    applyColors();
    setFollowing(true);
    readOut({});
    connect(m_pause, &QAction::triggered, this, [this] { setFollowing(!m_following); });
}

void TimeChart::setUpPlot()
{
    m_plot->setMinimumHeight(140);
    m_plot->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    m_plot->axisRect()->setRangeDrag(Qt::Horizontal);
    m_plot->axisRect()->setRangeZoom(Qt::Horizontal);
    m_plot->axisRect()->setMinimumMargins({0, space::s, space::s, 0});
    const auto clock = QSharedPointer<QCPAxisTickerDateTime>::create();
    m_plot->xAxis->setTicker(clock);
    m_plot->yAxis->ticker()->setTickCount(4);
    m_plot->yAxis->setLabel(m_unit);
    for (std::size_t i = 0; i < m_series.size(); ++i)
        m_plot->addGraph();
    m_crosshair = new QCPItemStraightLine(m_plot);

    connect(m_plot->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, [clock](const QCPRange& range) {
        clock->setDateTimeFormat(range.size() < 600 ? "HH:mm:ss" : (range.size() < 2 * 86400 ? "HH:mm" : "d MMM"));
    });
    connect(m_plot, &QCustomPlot::mouseWheel, this, [this] { setFollowing(false); });
    connect(m_plot, &QCustomPlot::mouseDoubleClick, this, [this] { setFollowing(true); });
    connect(m_plot, &QCustomPlot::mouseMove, this, [this](const QMouseEvent* event) {
        if (event->buttons().testFlag(Qt::LeftButton))
            setFollowing(false);
        readOut(m_plot->xAxis->pixelToCoord(event->position().x()));
    });
}

void TimeChart::applyColors()
{
    const Colors& theme = colors();
    QFont small = QApplication::font();
    small.setPixelSize(11);
    m_plot->setBackground(theme.surface);
    for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis}) {
        axis->setBasePen(axis == m_plot->xAxis ? QPen(theme.outline) : QPen(Qt::NoPen));
        axis->setTickPen(Qt::NoPen);
        axis->setSubTicks(false);
        axis->setTickLabelColor(theme.muted);
        axis->setTickLabelFont(small);
        axis->setLabelColor(theme.muted);
        axis->setLabelFont(small);
        axis->grid()->setPen(axis == m_plot->yAxis ? QPen(theme.border) : QPen(Qt::NoPen));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    for (std::size_t i = 0; i < m_series.size(); ++i) {
        QColor color = theme.*m_series[i].color;
        m_swatches[i]->setStyleSheet("border-radius: 2px; background: " + color.name());
        QCPGraph* graph = m_plot->graph(static_cast<int>(i));
        const Look look = m_series[i].look;
        graph->setPen(look >= Look::BandEdge ? QPen(Qt::NoPen)
                                             : QPen(color, 1.6, look == Look::Dashed ? Qt::DashLine : Qt::SolidLine));
        if (look == Look::Line || look == Look::Dashed) // A value between two gaps has no line.
            graph->setScatterStyle({QCPScatterStyle::ssDisc, color, 3});
        color.setAlpha(look == Look::Area ? 24 : 48);
        if (look == Look::Area || look == Look::Band)
            graph->setBrush(color);
        if (look == Look::Band)
            graph->setChannelFillGraph(m_plot->graph(static_cast<int>(i) - 1));
        if (look >= Look::BandEdge)
            m_swatches[i]->setStyleSheet("border-radius: 2px; background: " + color.name(QColor::HexArgb));
    }
    m_crosshair->setPen(QPen(theme.muted, 1, Qt::DashLine));
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

void TimeChart::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::StyleChange && m_crosshair)
        applyColors();
    QWidget::changeEvent(event);
}

void TimeChart::setFollowing(bool following)
{
    m_following = following;
    m_pause->setIcon(following ? icon("pause") : icon("play", &Colors::accent));
    m_pause->setText(following ? tr("Pause") : tr("Follow the present"));
}

void TimeChart::setSamples(std::vector<Sample> samples, Duration step, Duration span)
{
    if (!m_following)
        return;
    m_samples = std::move(samples);
    m_step = step;
    std::optional<QCPRange> range;
    for (std::size_t series = 0; series < m_series.size(); ++series) {
        QVector<QCPGraphData> points;
        Instant previous;
        for (const Sample& sample : m_samples) {
            const double value = sample.values[series];
            if (qIsNaN(value))
                continue;
            if (sample.time - std::exchange(previous, sample.time) > step && !points.isEmpty())
                points.append({keyOf(sample.time - step), qQNaN()});
            points.append({keyOf(sample.time), value});
            range = range.value_or(QCPRange(value, value)).expanded(value);
        }
        m_plot->graph(static_cast<int>(series))->data()->set(points, true);
    }
    // A young service fills the chart from its start, not just a sliver at the right.
    const Instant now = wallClock();
    const Instant first = m_samples.empty() ? now - span : std::min(m_samples.front().time, now - span / 12);
    m_plot->xAxis->setRange(keyOf(std::max(first, now - span)), keyOf(now));
    const QCPRange values = range.value_or(QCPRange(0, 0));
    const double margin = std::max(values.size() / 10, 3.0);
    if (values.lower < 0)
        m_plot->yAxis->setRange(values.lower - margin, values.upper + margin);
    else
        m_plot->yAxis->setRange(0, values.upper > 0 ? values.upper * 1.1 : 1);
    readOut(m_plot->underMouse() ? m_pointer : std::nullopt);
}

void TimeChart::readOut(std::optional<double> at)
{
    m_pointer = at;
    const auto distance = [&](const Sample& sample) { return std::abs(keyOf(sample.time) - *at); };
    const Sample* sample = m_samples.empty() ? nullptr : &m_samples.back();
    if (at && sample) {
        sample = &*std::ranges::min_element(m_samples, {}, distance);
        sample = distance(*sample) <= std::chrono::duration<double>(m_step).count() ? sample : nullptr;
    }
    for (std::size_t i = 0; i < m_series.size(); ++i) {
        // Series need not share their times, so each is read at its own nearest value.
        std::pair<double, double> nearest{std::chrono::duration<double>(m_step).count() + 0.001, qQNaN()};
        for (const Sample& other : sample ? std::span(m_samples) : std::span<Sample>()) {
            if (const double away = std::abs(keyOf(other.time) - keyOf(sample->time));
                away < nearest.first && !qIsNaN(other.values[i]))
                nearest = {away, other.values[i]};
        }
        const double size = std::abs(nearest.second);
        const QString number =
            QLocale().toString(nearest.second, 'f', size >= 100 || size == 0 ? 0 : (size >= 1 ? 1 : 2));
        m_readings[i]->setText(qIsNaN(size) ? m_series[i].name : m_series[i].name + "  " + number);
    }
    m_time->setText(at && sample ? formatAbsolute(sample->time) : QString());
    m_crosshair->setVisible(at && sample);
    if (sample) {
        m_crosshair->point1->setCoords(keyOf(sample->time), 0);
        m_crosshair->point2->setCoords(keyOf(sample->time), 1);
    }
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

QString TimeChart::toCsv() const
{
    QString csv = "time";
    for (const Series& series : m_series)
        csv += ",\"" + views::inertCell(QString("%1 (%2)").arg(series.name, m_unit)).replace('"', "\"\"") + '"';
    for (const Sample& sample : m_samples) {
        csv += '\n' + QDateTime::fromMSecsSinceEpoch(unixMillis(sample.time), Qt::UTC).toString(Qt::ISODate);
        for (const double value : sample.values)
            csv += ',' + (qIsNaN(value) ? QString() : QString::number(value, 'g', 9));
    }
    return csv + '\n';
}

void TimeChart::exportAs(const QString& suffix)
{
    const QString path = QFileDialog::getSaveFileName(this, tr("Export the chart"), "chart." + suffix, "*." + suffix);
    if (path.isEmpty())
        return;
    QSaveFile file(path);
    const bool written = file.open(QIODevice::WriteOnly) &&
                         (suffix == "png" ? grab().save(&file, "PNG") : file.write(toCsv().toUtf8()) >= 0) &&
                         file.commit();
    if (!written) {
        QToolTip::showText(m_time->mapToGlobal(QPoint()),
                           views::plainTooltip(tr("%1 cannot be written: %2.").arg(path, file.errorString())), this);
    }
}

} // namespace meshdeck::ui
