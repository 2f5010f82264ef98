#include "ui/overview/activity_card.h"

#include "models/api/devices.pb.h"
#include "models/api/topics.h"
#include "ui/chart/chart_data.h"
#include "ui/chart/pin_dialog.h"
#include "ui/chart/time_chart.h"

namespace meshdeck::ui {

ActivityCard::ActivityCard(api::Client& client) : Card(tr("Registrations and reports")), m_chart(new TimeChart)
{
    m_chart->setData(activityData({}), 5min);
    offerPin(*m_chart, client, [] {
        api::Panel panel;
        panel.set_kind(api::Panel::ACTIVITY);
        return panel;
    });
    const auto request = [this] {
        api::GetActivity made = activityRequest(m_span);
        made.set_refine(true);
        return made;
    };
    const auto show = [this](const api::GetActivity& asked, const Result<api::GetActivity::Reply>& reply) {
        if (!reply)
            return;
        const bool isRefined = reply->step_s() < asked.step_s();
        m_chart->setData(activityData(*reply),
                         Seconds(isRefined ? 2 * activitySteps * reply->step_s() : asked.span_s()));
    };
    m_query = views::LiveQuery::start<api::GetActivity>(client, {api::topic::activity, 500ms, 5s}, this, request, show);
    m_query->runWhileShown(this);

    for (const auto& [text, span] :
         {std::pair<QString, Seconds>(tr("5 min"), 5min), {tr("Hour"), 1h}, {tr("Day"), 24h}}) {
        QPushButton* choice = button(text, "span", "chip");
        choice->setCheckable(true);
        choice->setAutoExclusive(true);
        header()->addWidget(choice);
        connect(choice, &QPushButton::clicked, this, [this, chosen = span] {
            m_span = chosen;
            m_chart->setFollowing(true);
            m_query->refresh();
        });
        if (m_span == 0s)
            choice->click();
    }
    body()->setSpacing(space::xs);
    body()->addWidget(m_chart, 1);
}

} // namespace meshdeck::ui
