#include "ui/overview/activity_card.h"

#include "models/api/devices.pb.h"
#include "models/api/topics.h"
#include "ui/chart/time_chart.h"

namespace meshdeck::ui {

ActivityCard::ActivityCard(api::Client& client)
    : Card(tr("Registrations and reports")),
      m_chart(new TimeChart(tr("per second"),
                            {{tr("Reports"), &Colors::accent}, {tr("Registrations"), &Colors::registering}}))
{
    const auto request = [this] {
        api::GetActivity made;
        made.set_span_s(static_cast<std::uint32_t>(m_span.count()));
        made.set_step_s(static_cast<std::uint32_t>(m_span == 5min ? 1 : m_span.count() / 240));
        return made;
    };
    const auto show = [this](const api::GetActivity& asked, const Result<api::GetActivity::Reply>& reply) {
        if (!reply)
            return;
        std::vector<TimeChart::Sample> samples;
        for (const api::GetActivity::Step& step : reply->points())
            samples.push_back({fromUnixMillis(step.start_ms()), {step.reports_per_s(), step.registrations_per_s()}});
        m_chart->setSamples(std::move(samples), Seconds(reply->step_s()), Seconds(asked.span_s()));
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
