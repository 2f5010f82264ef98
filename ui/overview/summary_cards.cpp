#include "ui/overview/summary_cards.h"

#include "models/api/pans.pb.h"
#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/views/incident_format.h"
#include "models/views/pan_format.h"
#include "ui/chart/availability_chart.h"
#include "ui/widgets/fact_view.h"

#include <QPushButton>
#include <QSettings>

namespace meshdeck::ui {
namespace {

constexpr QLatin1StringView lastLookKey("overview/lastLook");

double shareDownIn(const api::Pan& pan)
{
    return pan.devices() == 0 ? 0 : static_cast<double>(pan.down()) / pan.devices();
}

} // namespace

AvailabilityCard::AvailabilityCard(api::Client& client, Navigator& navigator) : Card(tr("Availability, last 7 days"))
{
    QLabel* figure = label({}, "muted");
    figure->setObjectName("availability");
    QPushButton* reports = button(tr("Reports"), "showReports", "chip");
    auto* chart = new AvailabilityChart(client);
    chart->setMinimumHeight(170);
    header()->addWidget(figure);
    header()->addWidget(reports);
    body()->setSpacing(space::xs);
    body()->addWidget(chart, 1);
    connect(reports, &QPushButton::clicked, this, [&navigator] { Q_EMIT navigator.showPage("reports"); });

    const auto request = [] {
        api::GetAvailability made;
        made.set_from_ms(unixMillis(wallClock() - 7 * 24h));
        return made;
    };
    const auto take = [this, figure, chart](const auto&, const Result<api::GetAvailability::Reply>& report) {
        if (!report)
            return;
        const api::GetAvailability::Row& total = report->total();
        figure->setText(total.has_previous()
                            ? tr("%1, %2 points").arg(views::availabilityText(total), views::changeText(total))
                            : views::availabilityText(total));
        chart->setReport(*report);
        m_hasData = true;
    };
    views::LiveQuery::start<api::GetAvailability>(client, {.atLeast = 30s}, this, request, take)->runWhileShown(this);
}

PanHealthCard::PanHealthCard(api::Client& client, Navigator& navigator) : Card(tr("Health by PAN"))
{
    auto* list = new FactView(FactView::Shape::Table, {tr("PAN"), tr("Devices"), tr("Down")}, "panHealth");
    list->setPlaceholder(tr("No device has told its PAN yet."));
    body()->addWidget(list, 1);
    connect(list, &QAbstractItemView::activated, this, [this, &navigator](const QModelIndex& index) {
        Q_EMIT navigator.showInMesh(m_numbers.at(static_cast<std::size_t>(index.row())), {});
    });
    views::LiveQuery::start<api::ListPans>(
        client, {api::topic::devices, 3s}, this,
        [this, list](const api::ListPans::Reply& reply) {
            constexpr std::size_t mostPans = 50;
            std::vector<const api::Pan*> pans(reply.pans().pointer_begin(), reply.pans().pointer_end());
            std::ranges::stable_sort(pans, std::greater(), [](const api::Pan* pan) { return shareDownIn(*pan); });
            pans.resize(std::min(pans.size(), mostPans));
            std::vector<views::Fact> rows;
            m_numbers.clear();
            for (const api::Pan* pan : pans) {
                int mark = shareDownIn(*pan) > 0.05 ? api::Device::DOWN : api::Device::REGISTERING;
                if (pan->down() == 0)
                    mark = api::Device::UP;
                rows.push_back({.cells = {views::panTitle(*pan), formatCount(pan->devices()), formatCount(pan->down())},
                                .mark = mark});
                m_numbers.push_back(pan->id());
            }
            list->setFacts(rows);
        })
        ->runWhileShown(this);
}

ChangesCard::ChangesCard(api::Client& client) : Card(tr("Since you last looked"))
{
    QLabel* since = label({}, "muted");
    QLabel* changes = paragraph({}, nullptr);
    changes->setObjectName("changes");
    header()->addWidget(since);
    body()->addWidget(changes);
    body()->addStretch();

    const auto request = [this] {
        api::GetChanges made;
        made.set_since_ms(unixMillis(m_since));
        return made;
    };
    const auto take = [since, changes](const api::GetChanges& asked, const Result<api::GetChanges::Reply>& reply) {
        if (!reply)
            return;
        const auto count = [](std::uint32_t number) { return static_cast<int>(number); };
        QStringList lines;
        for (const auto& [number, text] :
             {std::pair(reply->incidents_opened(),
                        tr("%Ln incident(s) opened", nullptr, count(reply->incidents_opened()))),
              {reply->incidents_ended(), tr("%Ln incident(s) ended", nullptr, count(reply->incidents_ended()))},
              {reply->other_alarms(), tr("%Ln other alarm(s)", nullptr, count(reply->other_alarms()))},
              {reply->firmware_changes(), tr("%Ln firmware change(s)", nullptr, count(reply->firmware_changes()))},
              {reply->reboots(), tr("%Ln unplanned reboot(s)", nullptr, count(reply->reboots()))},
              {reply->actions(), tr("%Ln action(s) by operators", nullptr, count(reply->actions()))}}) {
            if (number > 0)
                lines << text;
        }
        since->setText(formatRelative(fromUnixMillis(asked.since_ms()), wallClock()));
        changes->setText(lines.isEmpty() ? tr("Nothing has changed.") : lines.join('\n'));
    };
    m_query = views::LiveQuery::start<api::GetChanges>(client, {api::topic::events, 3s, 30s}, this, request, take);
    m_query->runWhileShown(this);
}

/// A short visit to another page is no new look.
void ChangesCard::showEvent(QShowEvent* event)
{
    const Instant lastLook =
        fromUnixMillis(QSettings().value(lastLookKey, qint64{unixMillis(wallClock() - 24h)}).toLongLong());
    if (m_since == Instant() || wallClock() - lastLook > 5min)
        m_since = lastLook;
    m_query->refresh();
    Card::showEvent(event);
}

void ChangesCard::hideEvent(QHideEvent* event)
{
    QSettings().setValue(lastLookKey, qint64{unixMillis(wallClock())});
    Card::hideEvent(event);
}

} // namespace meshdeck::ui
