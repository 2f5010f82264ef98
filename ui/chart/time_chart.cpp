#include "ui/chart/time_chart.h"

#include "models/views/display.h"
#include "ui/chart/custom_plot.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/files.h"
#include "ui/widgets/icons.h"

#include "ui/chart/chart_legend.h"
#include <span>

namespace meshdeck::ui {
namespace {

double keyOf(Instant time)
{
    return static_cast<double>(unixMillis(time)) / 1000;
}

Instant timeOf(double key)
{
    return fromUnixMillis(std::llround(1000 * std::clamp(key, 0.0, 1e10)));
}

/// Whether some values in view, between two gaps, are closer together than `shortest`. Their line would not be seen.
bool hasShortStretch(const QCPGraph& graph, const QCPRange& view, double shortest)
{
    const auto isGap = [](const QCPGraphData& point) { return qIsNaN(point.value); };
    const auto end = graph.data()->findEnd(view.upper);
    auto first = std::find_if_not(graph.data()->findBegin(view.lower), end, isGap);
    while (first != end) {
        const auto gap = std::find_if(first, end, isGap);
        if (std::prev(gap)->key - first->key < shortest && view.contains(first->key))
            return true;
        first = std::find_if_not(gap, end, isGap);
    }
    return false;
}

} // namespace

TimeChart::TimeChart(const QString& unit, const std::vector<Series>& series)
    : m_plot(new QCustomPlot), m_pause(new QAction(this)), m_legend(new ChartLegend)
{
    auto* exporting = new QAction(icon("export"), tr("Export"), this);
    auto* menu = new QMenu(this);
    menu->addAction(tr("Picture (PNG)…"), this, [this] { exportAs("png"); });
    menu->addAction(tr("Values (CSV)…"), this, [this] { exportAs("csv"); });
    QToolButton* exportButton = toolButton(exporting);
    exportButton->setMenu(menu);
    exportButton->setPopupMode(QToolButton::InstantPopup);
    m_tools = row({toolButton(m_pause), exportButton}, 0);
    QHBoxLayout* top = row({m_legend, widgetOf(m_tools)});
    top->setStretch(0, 1);
    QVBoxLayout* layout = column({widgetOf(top), m_plot}, space::xs);
    layout->setStretch(1, 1);
    setLayout(layout);

    setUpPlot();
    setSeries(unit, series);
    setFollowing(true);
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
    m_plot->installEventFilter(this);
    m_crosshair = new QCPItemStraightLine(m_plot);
    m_crosshair->setLayer("overlay"); // That layer can be drawn alone.
    m_crosshair->setAntialiased(false);
    m_emptyNote = label(tr("There are no values for this time yet."), "muted");
    m_emptyNote->setObjectName("chartEmpty");
    m_emptyNote->setAlignment(Qt::AlignCenter);
    m_emptyNote->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setLayout(column({m_emptyNote}));
    m_emptyNote->hide();

    connect(
        m_plot->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this, [this, clock](const QCPRange& range) {
            if (m_isShared && !m_isFraming)
                Q_EMIT rangeMoved(timeOf(range.lower), timeOf(range.upper));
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
        styleDots();
    });
    connect(m_plot, &QCustomPlot::mouseWheel, this, [this] { setFollowing(false); });
    connect(m_plot, &QCustomPlot::mouseDoubleClick, this, [this] { setFollowing(true); });
    connect(m_plot, &QCustomPlot::mouseMove, this, [this](const QMouseEvent* event) {
        if (event->buttons().testFlag(Qt::LeftButton))
            setFollowing(false);
        showPointer(timeOf(m_plot->xAxis->pixelToCoord(event->position().x())));
        Q_EMIT pointerMoved(m_pointer);
    });
}

bool TimeChart::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Leave) {
        showPointer({});
        Q_EMIT pointerMoved({});
    } else if (event->type() == QEvent::Wheel && m_isShared &&
               !static_cast<QWheelEvent*>(event)->modifiers().testFlag(Qt::ControlModifier)) {
        event->ignore();
        return true;
    }
    return QWidget::eventFilter(watched, event);
}

void TimeChart::setSeries(const QString& unit, const std::vector<Series>& series)
{
    m_unit = unit;
    m_series = series;
    m_samples.clear();
    m_plot->yAxis->setLabel(m_unit);
    m_plot->clearGraphs();
    for (std::size_t i = 0; i < m_series.size(); ++i)
        m_plot->addGraph();
    applyColors();
}

void TimeChart::addTool(QAction* action)
{
    QToolButton* tool = toolButton(action);
    tool->setObjectName(action->objectName());
    QWidget* first = m_tools->itemAt(0)->widget();
    m_tools->insertWidget(0, tool);
    // Qt can only put a control after another in the order of the Tab key.
    setTabOrder(first, tool);
    setTabOrder(tool, first);
    connect(action, &QAction::changed, tool, [=] { tool->setVisible(action->isVisible()); });
}

void TimeChart::share()
{
    m_isShared = true;
    m_tools->parentWidget()->hide();
    m_plot->setMinimumHeight(60);
    m_plot->setAttribute(Qt::WA_NoMousePropagation, false);
    m_plot->xAxis->ticker()->setTickCount(4);
}

void TimeChart::setData(Data values, Duration span, std::optional<Instant> end)
{
    if (m_following && (values.unit != m_unit || values.series != m_series))
        setSeries(values.unit, values.series);
    setSamples(std::move(values.samples), values.step, span, end);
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
    stylePens();
    m_crosshair->setPen(QPen(theme.muted, 1, Qt::DashLine));
    readOut();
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
        color.setAlpha(look == Look::Area ? 24 : 48);
        if (look == Look::Area || look == Look::Band)
            graph->setBrush(color);
        if (look == Look::Band)
            graph->setChannelFillGraph(m_plot->graph(static_cast<int>(i) - 1));
    }
}

/// A series gets dots only where some of its values would otherwise not show.
void TimeChart::styleDots()
{
    constexpr double dotPixels = 4;
    const QCPRange view = m_plot->xAxis->range();
    const double shortest = view.size() * dotPixels / std::max(m_plot->width(), 1);
    for (std::size_t i = 0; i < m_series.size(); ++i) {
        QCPGraph& graph = *m_plot->graph(static_cast<int>(i));
        const bool hasDots = !m_isDense && m_series[i].look < Look::BandEdge && hasShortStretch(graph, view, shortest);
        graph.setScatterStyle(
            {hasDots ? QCPScatterStyle::ssDisc : QCPScatterStyle::ssNone, colors().*m_series[i].color, dotPixels});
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
    m_following = following || m_isShared;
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
    m_isFraming = true;
    m_plot->xAxis->setRange(keyOf(m_isShared ? end - m_span : std::max(first, end - m_span)), keyOf(end));
    m_isFraming = false;
    m_emptyNote->setVisible(!m_extremes);
    m_plot->yAxis->setTicks(m_extremes.has_value());
    const auto [least, most] = m_extremes.value_or(std::pair(0.0, 0.0));
    const double margin = std::max((most - least) / 10, 3.0);
    if (least < 0)
        m_plot->yAxis->setRange(least - margin, most + margin);
    else if (m_unit == "%" && least > 50) // What matters is the little that is missing.
        m_plot->yAxis->setRange(least - (100.1 - least) / 5, 100 + (100.1 - least) / 10);
    else if (least > 0.75 * most && m_series.front().look != Look::Area) // Such as a voltage.
        m_plot->yAxis->setRange(least - (most - least) / 5 - most / 100, most + (most - least) / 5 + most / 100);
    else
        m_plot->yAxis->setRange(0, most > 0 ? most * 1.1 : 1);
    readOut();
    m_plot->replot(QCustomPlot::rpQueuedReplot);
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

std::size_t TimeChart::sampleAtPointer() const
{
    if (m_samples.empty() || !m_pointer)
        return m_samples.empty() ? 0 : m_samples.size() - 1;
    const auto distance = [this](const auto& sample) { return std::chrono::abs(sample->time - *m_pointer); };
    auto nearest =
        std::ranges::lower_bound(m_samples.begin(), std::prev(m_samples.end()), *m_pointer, {}, &Sample::time);
    if (nearest != m_samples.begin() && distance(std::prev(nearest)) < distance(nearest))
        --nearest;
    return distance(nearest) > m_step ? m_samples.size() : static_cast<std::size_t>(nearest - m_samples.begin());
}

QString TimeChart::remarkAtPointer() const
{
    if (!m_pointer)
        return {};
    const auto pixelsTo = [this](const Mark& mark) {
        return std::abs(m_plot->xAxis->coordToPixel(keyOf(mark.time)) - m_plot->xAxis->coordToPixel(keyOf(*m_pointer)));
    };
    const auto mark = std::ranges::min_element(m_marks, {}, pixelsTo);
    if (mark != m_marks.end() && pixelsTo(*mark) <= 4)
        return mark->text;
    const std::size_t sample = sampleAtPointer();
    return formatAbsolute(sample < m_samples.size() && !m_isShared ? m_samples[sample].time : *m_pointer);
}

void TimeChart::readOut()
{
    const std::size_t sample = sampleAtPointer();
    std::vector<ChartLegend::Entry> entries;
    for (const Series& series : m_series) {
        const double value = valueNear(sample, entries.size());
        const double size = std::abs(value);
        const int decimals = size >= 100 || size == 0 ? 0 : (size >= 10 ? 1 : 2);
        QColor color = colors().*series.color;
        color.setAlpha(series.look >= Look::BandEdge ? 48 : 255);
        entries.push_back({series.name, qIsNaN(size) ? QString() : QLocale().toString(value, 'f', decimals), color,
                           series.look == Look::Dashed});
    }
    m_legend->setEntries(std::move(entries), m_isShared ? QString() : remarkAtPointer());
    m_crosshair->setVisible(m_pointer.has_value());
    if (m_pointer) {
        const double key = keyOf(sample < m_samples.size() && !m_isShared ? m_samples[sample].time : *m_pointer);
        m_crosshair->point1->setCoords(key, 0);
        m_crosshair->point2->setCoords(key, 1);
    }
}

void TimeChart::showPointer(std::optional<Instant> time)
{
    if (time == m_pointer)
        return;
    m_pointer = time;
    readOut();
    m_crosshair->layer()->replot();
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
            QToolTip::showText(m_legend->mapToGlobal(QPoint()), views::plainTooltip(written.error().message), this);
    });
}

} // namespace meshdeck::ui
