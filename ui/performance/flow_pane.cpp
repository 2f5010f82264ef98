#include "ui/performance/flow_pane.h"

#include "models/views/path_format.h"
#include "ui/chart/time_chart.h"
#include "ui/performance/path_strip.h"
#include "ui/performance/wave_view.h"
#include "ui/widgets/fact_view.h"

#include "models/views/panel_format.h"
#include "ui/chart/chart_data.h"
#include "ui/chart/pin_dialog.h"
#include <QTabWidget>

namespace meshdeck::ui {
namespace {

using Points = google::protobuf::RepeatedPtrField<api::PathPoint>;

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

FlowPane::FlowPane(api::Client& client, const QList<QAction*>& actions)
    : m_title(label({}, "heading")), m_verdict(paragraph()), m_spans(makeSpanChoice()), m_strip(new PathStrip),
      m_delay(new TimeChart), m_loss(new TimeChart), m_waves(new WaveView),
      m_facts(new FactView(FactView::Shape::Sections, {{}, {}}, "flowFacts"))
{
    m_title->setObjectName("flowTitle");
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_verdict->setObjectName("verdict");
    m_delay->setObjectName("delayChart");
    m_loss->setObjectName("lossChart");
    for (const auto& [chart, kind] : {std::pair(m_delay, api::Panel::FLOW_DELAY), {m_loss, api::Panel::FLOW_LOSS}}) {
        m_pins << offerPin(*chart, client, [this, chosen = kind] {
            api::Panel panel;
            panel.set_kind(chosen);
            panel.add_ids(m_charted.first);
            panel.set_title((views::panelTitle(panel, {}) + " · " + m_title->text()).left(128).toStdString());
            return panel;
        });
    }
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
    const std::pair subject(detail.flow().id(), span);
    const bool isOther = m_charted != subject || !span;
    m_charted = subject;
    for (QAction* pin : m_pins)
        pin->setVisible(span.has_value()); // The service does not know a capture's flows.
    const bool isWhole = !span && !points.empty();
    const std::optional<Instant> end =
        isWhole ? std::optional(fromUnixMillis(points.rbegin()->time_ms())) : std::nullopt;
    const Duration shown =
        isWhole ? std::max<Duration>(*end - fromUnixMillis(points[0].time_ms()), 1s) : span.value_or(1min);
    for (TimeChart* chart : {m_delay, m_loss}) {
        if (isOther)
            chart->setFollowing(true);
        chart->setMarks(eventMarksOf(points, chart == m_loss));
        chart->setData(chart == m_loss ? lossData(detail) : delayData(detail), shown, end);
    }
}

} // namespace meshdeck::ui
