#include "ui/commands/history_panel.h"

#include "models/base/text.h"
#include "models/views/operation_format.h"
#include "ui/chart/time_chart.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form.h"

#include "models/views/panel_format.h"
#include "ui/chart/chart_data.h"
#include "ui/chart/pin_dialog.h"
#include "ui/chart/quantity_box.h"
#include <QComboBox>

namespace meshdeck::ui {

HistoryPanel::HistoryPanel(api::Client& client)
    : m_metric(new QuantityBox(client, "metric")), m_note(paragraph()), m_chart(new TimeChart)
{
    offerPin(*m_chart, client, [this] { return pinnedPanel(); });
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
    QVBoxLayout* box = column({widgetOf(choices), m_chart, m_note});
    box->setStretch(1, 1);
    setLayout(box);
    layout()->setContentsMargins(space::xs, space::s, space::xs, 0);

    const auto request = [this] {
        if (m_request) {
            m_request->set_field(m_metric->chosen().name.toStdString());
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
    m_chart->setMarks(std::move(marks));
}

void HistoryPanel::showHistory(const api::GetHistory& asked, const Result<api::GetHistory::Reply>& reply)
{
    if (!reply) {
        setOrHide(m_note, printable(reply.error().message));
        return;
    }
    if (toText(asked.field()) != m_metric->chosen().name)
        return;
    if (m_charted != asked.SerializeAsString()) {
        m_charted = asked.SerializeAsString();
        m_chart->setFollowing(true);
    }
    const TimeChart::Data values = historyData(asked, *reply, m_metric->chosen().historyUnit);
    setOrHide(m_note, values.note);
    m_chart->setData(values, Seconds(reply->span_s()));
}

api::Panel HistoryPanel::pinnedPanel() const
{
    api::Panel panel = views::panelOf(m_request.value_or(api::GetHistory()));
    panel.set_field(m_metric->chosen().name.toStdString());
    return panel;
}

} // namespace meshdeck::ui
