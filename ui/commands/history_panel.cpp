#include "ui/commands/history_panel.h"

#include "models/base/text.h"
#include "models/views/operation_format.h"
#include "ui/chart/time_chart.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form.h"

#include <QComboBox>

namespace meshdeck::ui {

HistoryPanel::HistoryPanel(api::Client& client) : m_metric(comboBox("metric")), m_note(paragraph())
{
    for (int metric = 0; metric < api::GetHistory::Metric_ARRAYSIZE; ++metric)
        m_metric->addItem(views::metricName(static_cast<api::GetHistory::Metric>(metric)));
    m_metric->setAccessibleName(tr("What to chart"));
    QHBoxLayout* choices = row({m_metric, nullptr}, space::xs);
    using History = api::GetHistory;
    for (const auto& [span, text] : {std::pair(History::HOUR, tr("Hour")),
                                     {History::DAY, tr("Day")},
                                     {History::WEEK, tr("Week")},
                                     {History::MONTH, tr("Month")},
                                     {History::YEAR, tr("Year")}}) {
        QPushButton* choice = button(text, "span", "chip");
        choice->setCheckable(true);
        choice->setAutoExclusive(true);
        choice->setChecked(span == m_span);
        choices->addWidget(choice);
        connect(choice, &QPushButton::clicked, this, [this, chosen = span] {
            m_span = chosen;
            m_query->refresh();
        });
    }
    setLayout(column({widgetOf(choices), m_note}));
    layout()->setContentsMargins(space::xs, space::s, space::xs, 0);

    const auto request = [this] {
        if (m_request) {
            m_request->set_metric(static_cast<api::GetHistory::Metric>(m_metric->currentIndex()));
            m_request->set_span(m_span);
        }
        return m_request;
    };
    m_query = views::LiveQuery::start<api::GetHistory>(
        client, {.atLeast = 5s}, this, request,
        [this](const auto& asked, const auto& reply) { showHistory(asked, reply); });
    m_query->runWhileShown(this);
    connect(m_metric, &QComboBox::currentIndexChanged, m_query, &views::LiveQuery::refresh);
}

void HistoryPanel::setSubject(const api::GetHistory& subject)
{
    if (m_request && m_subject == subject.SerializeAsString())
        return;
    m_subject = subject.SerializeAsString();
    m_request = subject;
    m_query->refresh();
}

void HistoryPanel::setMarks(std::vector<TimeChart::Mark> marks)
{
    m_marks = std::move(marks);
    if (m_chart)
        m_chart->setMarks(m_marks);
}

void HistoryPanel::showHistory(const api::GetHistory& asked, const Result<api::GetHistory::Reply>& reply)
{
    if (!reply) {
        setOrHide(m_note, printable(reply.error().message));
        return;
    }
    static constexpr std::array palette{&Colors::accent, &Colors::registering, &Colors::up, &Colors::down};
    const bool isSpread = asked.eids().empty();
    std::vector<TimeChart::Series> series;
    const views::HistoryTable table = views::tableOf(*reply);
    for (const QString& name : table.names) {
        using Look = TimeChart::Look;
        const Look look = isSpread ? std::array{Look::Line, Look::BandEdge, Look::Band}[series.size() % 3]
                                   : (series.size() < palette.size() ? Look::Line : Look::Dashed);
        series.push_back({name, palette[isSpread ? 0 : series.size() % palette.size()], look});
    }
    if (m_charted != asked.SerializeAsString() || !m_chart) {
        m_charted = asked.SerializeAsString();
        delete m_chart;
        m_chart = new TimeChart(views::unitOf(asked.metric()), series);
        static_cast<QVBoxLayout*>(layout())->insertWidget(1, m_chart, 1);
        m_chart->setMarks(m_marks);
    }
    std::vector<TimeChart::Sample> samples;
    samples.reserve(table.rows.size());
    for (const auto& [time, row] : table.rows)
        samples.push_back({time, row});
    m_chart->setSamples(std::move(samples), Seconds(reply->gap_s()), Seconds(reply->span_s()));
    if (table.rows.empty())
        setOrHide(m_note, tr("Nothing was reported in this time."));
    else
        setOrHide(m_note, reply->sampled() < reply->devices()
                              ? tr("From a sample of %1 of the %2 devices.")
                                    .arg(formatCount(reply->sampled()), formatCount(reply->devices()))
                              : QString());
}

} // namespace meshdeck::ui
