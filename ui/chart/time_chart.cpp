#include "ui/chart/time_chart.h"

#include "models/views/display.h"
#include "ui/chart/custom_plot.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/files.h"
#include "ui/widgets/icons.h"

#include <span>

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
    m_plot->setMinimumHeight(120);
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
    connect(m_plot, &QCustomPlot::beforeReplot, this, [this] {
        const auto positionOf = [this](double key) {
            return std::ranges::lower_bound(m_samples, key, {},
                                            [](const Sample& sample) { return keyOf(sample.time); });
        };
        const bool isDense =
            positionOf(m_plot->xAxis->range().upper) - positionOf(m_plot->xAxis->range().lower) > 2 * m_plot->width();
        if (m_isDense != isDense) {
            m_isDense = isDense;
            stylePens();
        }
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
        color.setAlpha(m_series[i].look >= Look::BandEdge ? 48 : 255);
        m_swatches[i]->setStyleSheet("border-radius: 2px; background: " + color.name(QColor::HexArgb));
    }
    stylePens();
    m_crosshair->setPen(QPen(theme.muted, 1, Qt::DashLine));
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

/// With more points than pixels, only a plain hairline can be drawn in time, and nothing finer could be seen.
void TimeChart::stylePens()
{
    for (std::size_t i = 0; i < m_series.size(); ++i) {
        QColor color = colors().*m_series[i].color;
        QCPGraph* graph = m_plot->graph(static_cast<int>(i));
        const Look look = m_series[i].look;
        graph->setPen(
            look >= Look::BandEdge
                ? QPen(Qt::NoPen)
                : (m_isDense ? QPen(color, 0) : QPen(color, 1.6, look == Look::Dashed ? Qt::DashLine : Qt::SolidLine)));
        graph->setAntialiased(!m_isDense);
        const bool hasDots =
            !m_isDense && (look == Look::Line || look == Look::Dashed); // A value between two gaps has no line.
        graph->setScatterStyle({hasDots ? QCPScatterStyle::ssDisc : QCPScatterStyle::ssNone, color, 3});
        color.setAlpha(look == Look::Area ? 24 : 48);
        if (look == Look::Area || look == Look::Band)
            graph->setBrush(color);
        if (look == Look::Band)
            graph->setChannelFillGraph(m_plot->graph(static_cast<int>(i) - 1));
    }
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

void TimeChart::setSamples(std::vector<Sample> samples, Duration step, Duration span, std::optional<Instant> end)
{
    if (!m_following)
        return;
    m_samples.assign(std::move_iterator(samples.begin()), std::move_iterator(samples.end()));
    m_step = step;
    m_span = span;
    m_extremes.reset();
    for (int series = 0; series < m_plot->graphCount(); ++series)
        m_plot->graph(series)->data()->clear();
    for (const Sample& sample : m_samples)
        plot(sample);
    frame(end.value_or(wallClock()));
}

void TimeChart::append(Sample sample)
{
    if (!m_following)
        return;
    plot(m_samples.emplace_back(std::move(sample)));
    const Instant end = m_samples.back().time;
    while (m_samples.front().time < end - m_span)
        m_samples.pop_front();
    for (int series = 0; series < m_plot->graphCount(); ++series)
        m_plot->graph(series)->data()->removeBefore(keyOf(end - m_span));
    frame(end);
}

void TimeChart::plot(const Sample& sample)
{
    for (std::size_t series = 0; series < m_series.size(); ++series) {
        const double value = sample.values[series];
        if (qIsNaN(value))
            continue;
        QCPGraphDataContainer& points = *m_plot->graph(static_cast<int>(series))->data();
        if (!points.isEmpty() && std::prev(points.constEnd())->key < keyOf(sample.time - m_step))
            points.add(QCPGraphData(keyOf(sample.time - m_step), qQNaN()));
        points.add(QCPGraphData(keyOf(sample.time), value));
        const auto [least, most] = m_extremes.value_or(std::pair(value, value));
        m_extremes = {std::min(least, value), std::max(most, value)};
    }
}

void TimeChart::frame(Instant end)
{
    // A young service fills the chart from its start, not just a sliver at the right.
    const Instant first = m_samples.empty() ? end - m_span : std::min(m_samples.front().time, end - m_span / 12);
    m_plot->xAxis->setRange(keyOf(std::max(first, end - m_span)), keyOf(end));
    const auto [least, most] = m_extremes.value_or(std::pair(0.0, 0.0));
    const double margin = std::max((most - least) / 10, 3.0);
    if (least < 0)
        m_plot->yAxis->setRange(least - margin, most + margin);
    else if (m_unit == "%" && least > 50) // What matters is the little that is missing.
        m_plot->yAxis->setRange(least - (100.1 - least) / 5, 100 + (100.1 - least) / 10);
    else
        m_plot->yAxis->setRange(0, most > 0 ? most * 1.1 : 1);
    readOut(m_plot->underMouse() ? m_pointer : std::nullopt);
}

void TimeChart::setMarks(std::vector<Mark> marks)
{
    if (!m_following)
        return;
    m_marks = std::move(marks);
    while (m_markLines.size() < m_marks.size())
        m_markLines.push_back(new QCPItemStraightLine(m_plot));
    for (std::size_t i = 0; i < m_markLines.size(); ++i) {
        m_markLines[i]->setVisible(i < m_marks.size());
        if (i < m_marks.size()) {
            m_markLines[i]->point1->setCoords(keyOf(m_marks[i].time), 0);
            m_markLines[i]->point2->setCoords(keyOf(m_marks[i].time), 1);
            m_markLines[i]->setPen(QPen(colors().*m_marks[i].color, 1, Qt::DotLine));
        }
    }
}

/// Series need not share their times, so each is read at its own nearest value.
double TimeChart::valueNear(std::size_t position, std::size_t series) const
{
    std::pair<Duration, double> nearest{m_step + 1ms, qQNaN()};
    for (const int direction : {1, -1}) {
        for (std::size_t i = position; i < m_samples.size(); i += static_cast<std::size_t>(direction)) {
            const Duration away = std::chrono::abs(m_samples[i].time - m_samples[position].time);
            if (away >= nearest.first)
                break;
            if (!qIsNaN(m_samples[i].values[series]))
                nearest = {away, m_samples[i].values[series]};
        }
    }
    return nearest.second;
}

void TimeChart::readOut(std::optional<double> at)
{
    m_pointer = at;
    const auto distance = [&](Instant time) { return std::abs(keyOf(time) - *at); };
    auto nearest = m_samples.empty() ? m_samples.end() : std::prev(m_samples.end());
    if (at && !m_samples.empty()) {
        nearest = std::ranges::lower_bound(m_samples.begin(), nearest, *at, {},
                                           [](const Sample& one) { return keyOf(one.time); });
        if (nearest != m_samples.begin() && distance(std::prev(nearest)->time) < distance(nearest->time))
            --nearest;
        if (distance(nearest->time) > std::chrono::duration<double>(m_step).count())
            nearest = m_samples.end();
    }
    const Sample* sample = nearest == m_samples.end() ? nullptr : &*nearest;
    for (std::size_t i = 0; i < m_series.size(); ++i) {
        const double value = valueNear(static_cast<std::size_t>(nearest - m_samples.begin()), i);
        const double size = std::abs(value);
        const QString number = QLocale().toString(value, 'f', size >= 100 || size == 0 ? 0 : (size >= 1 ? 1 : 2));
        m_readings[i]->setText(qIsNaN(size) ? m_series[i].name : m_series[i].name + "  " + number);
    }
    const auto mark = std::ranges::find(m_marks, at && sample ? sample->time : Instant(), &Mark::time);
    m_time->setText(mark != m_marks.end() ? mark->text : (at && sample ? formatAbsolute(sample->time) : QString()));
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
        csv += ',' + views::csvCell(QString("%1 (%2)").arg(series.name, m_unit));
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
    QBuffer picture;
    if (suffix == "png")
        grab().save(&picture, "PNG");
    writeFileLater(path, suffix == "png" ? picture.data() : toCsv().toUtf8(), this, [this](const Result<>& written) {
        if (!written)
            QToolTip::showText(m_time->mapToGlobal(QPoint()), views::plainTooltip(written.error().message), this);
    });
}

} // namespace meshdeck::ui
