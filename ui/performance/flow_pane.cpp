#include "ui/performance/flow_pane.h"

#include "models/views/path_format.h"
#include "ui/chart/time_chart.h"
#include "ui/performance/path_strip.h"
#include "ui/performance/wave_view.h"
#include "ui/widgets/fact_view.h"

#include <QTabWidget>

namespace meshdeck::ui {
namespace {

using Points = google::protobuf::RepeatedPtrField<api::PathPoint>;

/// In percent, over enough of the points up to this one that a single packet is no spike.
double smoothedLoss(const Points& points, int last, const api::Loss& (api::PathPoint::*way)() const)
{
    constexpr double enough = 32;
    if ((points[last].*way)().expected() == 0)
        return qQNaN();
    double expected = 0;
    double lost = 0;
    for (int index = last; index >= std::max(last - 64, 0) && expected < enough; --index) {
        expected += static_cast<double>((points[index].*way)().expected());
        lost += static_cast<double>((points[index].*way)().lost());
    }
    return 100 * lost / expected;
}

/// Values farther apart than this have a gap between them: several times the usual distance in the sparsest series.
Duration gapOf(const std::vector<TimeChart::Sample>& samples)
{
    Duration usual = 500ms;
    for (std::size_t series = 0; !samples.empty() && series < samples.front().values.size(); ++series) {
        std::vector<Duration> distances;
        std::optional<Instant> before;
        for (const TimeChart::Sample& sample : samples) {
            if (qIsNaN(sample.values[series]))
                continue;
            if (before)
                distances.push_back(sample.time - *before);
            before = sample.time;
        }
        std::ranges::sort(distances);
        usual = distances.empty() ? usual : std::max(usual, distances[distances.size() / 2]);
    }
    return 6 * usual;
}

std::vector<TimeChart::Mark> eventMarksOf(const Points& points, bool isLoss)
{
    std::vector<TimeChart::Mark> marks;
    const auto levelOf = isLoss ? &api::PathPoint::loss_level : &api::PathPoint::delay_level;
    for (int index = 1; index < points.size(); ++index) {
        const api::PathPoint& point = points[index];
        const Instant time = fromUnixMillis(point.time_ms());
        if (point.alarm() != points[index - 1].alarm())
            marks.push_back({time, point.alarm() ? Text::tr("Alarm raised") : Text::tr("Alarm cleared"),
                             point.alarm() ? &Colors::down : &Colors::up});
        else if ((point.*levelOf)() != (points[index - 1].*levelOf)())
            marks.push_back(
                {time, Text::tr("The peer signals level %1").arg((point.*levelOf)()), &Colors::registering});
    }
    return marks;
}

} // namespace

FlowPane::FlowPane(const QList<QAction*>& actions)
    : m_title(label({}, "heading")), m_verdict(paragraph()), m_spans(makeSpanChoice()), m_strip(new PathStrip),
      m_delay(new TimeChart(tr("round trip, ms"), {{tr("Median"), &Colors::accent, TimeChart::Look::Line},
                                                   {tr("95th percentile"), &Colors::muted, TimeChart::Look::Dashed}})),
      m_loss(new TimeChart(tr("lost, %"), {{tr("Uplink"), &Colors::accent, TimeChart::Look::Line},
                                           {tr("Downlink"), &Colors::up, TimeChart::Look::Line},
                                           {tr("Unanswered"), &Colors::muted, TimeChart::Look::Dashed}})),
      m_waves(new WaveView), m_facts(new FactView(FactView::Shape::Sections, {{}, {}}, "flowFacts"))
{
    m_title->setObjectName("flowTitle");
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_verdict->setObjectName("verdict");
    m_delay->setObjectName("delayChart");
    m_loss->setObjectName("lossChart");
    header()->addWidget(m_title, 1);
    for (QAction* action : actions)
        header()->addWidget(toolButton(action));

    auto* tabs = new QTabWidget;
    tabs->addTab(widgetOf(column({m_delay, m_loss}, 0)), tr("Charts"));
    tabs->addTab(m_waves, tr("Packets"));
    tabs->addTab(m_facts, tr("Totals"));
    tabs->setCornerWidget(m_spans);
    body()->setContentsMargins(space::l, space::s, space::l, space::s);
    body()->setSpacing(space::xs);
    body()->addWidget(m_verdict);
    body()->addWidget(m_strip);
    body()->addWidget(tabs, 1);
}

QWidget* FlowPane::makeSpanChoice()
{
    QHBoxLayout* choices = row({}, space::xs);
    for (int span = api::GetFlow::MINUTES;
         const QString& text : {tr("10 minutes"), tr("Hour"), tr("Day"), tr("Month")}) {
        QPushButton* choice = button(text, qPrintable(QString("span-%1").arg(span)), "chip");
        choice->setCheckable(true);
        choice->setAutoExclusive(true);
        choice->setChecked(span == api::GetFlow::MINUTES);
        choices->addWidget(choice);
        connect(choice, &QPushButton::clicked, this, [this, chosen = span++] {
            m_span = static_cast<api::GetFlow::Span>(chosen);
            Q_EMIT spanChanged();
        });
    }
    return widgetOf(choices);
}

void FlowPane::showFlow(const api::FlowDetail& detail, std::optional<Seconds> span)
{
    const api::Flow& flow = detail.flow();
    m_title->setText(views::titleOf(flow));
    m_verdict->setText(views::verdictOf(flow));
    m_spans->setVisible(span.has_value());
    m_strip->setFlow(flow);
    m_waves->setPackets(detail);
    m_facts->setFacts({{{tr("Since it began")}, {}, views::factsOf(flow)}});
    chart(detail, span);
}

void FlowPane::chart(const api::FlowDetail& detail, std::optional<Seconds> span)
{
    const Points& points = detail.points();
    std::vector<TimeChart::Sample> delays;
    std::vector<TimeChart::Sample> losses;
    for (int index = 0; index < points.size(); ++index) {
        const Instant time = fromUnixMillis(points[index].time_ms());
        const api::Delay& delay = points[index].rtt_ms();
        delays.push_back(
            {time, delay.has_median() ? std::vector{delay.median(), delay.p95()} : std::vector(2, qQNaN())});
        losses.push_back(
            {time,
             {smoothedLoss(points, index, &api::PathPoint::up), smoothedLoss(points, index, &api::PathPoint::down),
              smoothedLoss(points, index, &api::PathPoint::round_trip)}});
    }
    const std::pair subject(detail.flow().id(), span);
    const bool isOther = m_charted != subject || !span;
    m_charted = subject;
    for (const auto& [chart, samples] : {std::pair(m_delay, &delays), {m_loss, &losses}}) {
        if (isOther)
            chart->setFollowing(true);
        const bool isWhole = !span && !losses.empty();
        chart->setMarks(eventMarksOf(points, chart == m_loss));
        chart->setSamples(*samples, gapOf(*samples),
                          isWhole ? std::max<Duration>(losses.back().time - losses.front().time, 1s)
                                  : span.value_or(1min),
                          isWhole ? std::optional(losses.back().time) : std::nullopt);
    }
}

} // namespace meshdeck::ui
