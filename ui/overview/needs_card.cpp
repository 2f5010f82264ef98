#include "ui/overview/needs_card.h"

#include "models/api/topics.h"
#include "models/views/display.h"
#include "models/views/incident_format.h"
#include "models/views/operation_format.h"
#include "ui/widgets/icons.h"

#include <QPushButton>

namespace meshdeck::ui {
namespace {

constexpr std::size_t shownNeeds = 6;
/// Alarms are kept under their kinds.
constexpr int incidentSource = -1;
constexpr int pendingSource = -2;

} // namespace

NeedsCard::NeedsCard(api::Client& client, Navigator& navigator)
    : Card(tr("What needs you")), m_navigator(navigator),
      m_calm(paragraph(tr("Nothing needs you. No incident is open, and nothing waits for a decision."))),
      m_more(button({}, "moreNeeds", "chip"))
{
    m_calm->setObjectName("calm");
    header()->addWidget(m_more);
    body()->setSpacing(space::xs);
    body()->addWidget(m_calm);
    while (m_lines.size() < shownNeeds)
        addLine();
    body()->addStretch();
    showNeeds();
    connect(m_more, &QPushButton::clicked, this,
            [this] { Q_EMIT m_navigator.showPage(m_bySource[incidentSource].empty() ? "events" : "incidents"); });

    const views::LiveQuery::Pace pace{api::topic::events, 1s, 10s};
    api::ListIncidents incidents;
    incidents.set_limit(shownNeeds);
    views::LiveQuery::start<api::ListIncidents>(
        client, pace, this, [incidents] { return incidents; },
        [this](const auto&, const auto& reply) {
            if (reply)
                takeIncidents(*reply);
        })
        ->runWhileShown(this);
    for (const api::Event::Kind kind : {api::Event::SERVICE, api::Event::ROLLOUT}) {
        api::ListEvents alarms;
        alarms.set_log(api::ListEvents::OPEN_ALARMS);
        alarms.set_kind(kind);
        alarms.set_limit(100);
        views::LiveQuery::start<api::ListEvents>(
            client, pace, this, [alarms] { return alarms; },
            [this, kind](const auto&, const auto& reply) {
                if (reply)
                    takeAlarms(kind, *reply);
            })
            ->runWhileShown(this);
    }
    views::LiveQuery::start<api::ListWaiting>(
        client, {api::topic::waiting, 1s}, this,
        [this](const api::ListWaiting::Reply& reply) { takePending(reply.devices_size()); })
        ->runWhileShown(this);
}

void NeedsCard::addLine()
{
    const std::size_t position = m_lines.size();
    Line line{nullptr, label(), paragraph({}, nullptr), label({}, "muted"),
              button({}, qPrintable(QString("remedy-%1").arg(position)), "small")};
    line.text->setObjectName(QString("need-%1").arg(position));
    line.remedy->setMinimumWidth(104);
    QHBoxLayout* layout = row({line.mark, line.text, line.detail, line.remedy}, space::m);
    layout->setStretch(1, 1);
    line.widget = widgetOf(layout);
    line.widget->setMinimumHeight(30);
    body()->addWidget(line.widget);
    connect(line.remedy, &QPushButton::clicked, this, [this, position] { std::function(m_shown.at(position).act)(); });
    m_lines.push_back(line);
}

void NeedsCard::takeIncidents(const api::ListIncidents::Reply& reply)
{
    std::vector<Need>& needs = m_bySource[incidentSource];
    needs.clear();
    for (const api::Incident& incident : reply.incidents()) {
        if (incident.silenced())
            continue;
        QString detail = formatRelative(fromUnixMillis(incident.start_ms()), wallClock());
        if (!incident.owner().empty())
            detail = views::shown(incident.owner()) + " · " + detail;
        needs.push_back({views::markOf(incident), incident.devices(), views::textOf(incident), detail, tr("Incident"),
                         [this, id = incident.id()] { Q_EMIT m_navigator.showIncident(id); }});
    }
    m_unlistedIncidents = reply.open() - std::min<std::size_t>(reply.open(), needs.size());
    showNeeds();
}

/// Trouble in the service concerns every device, and a halted rollout goes before the loss of a few.
void NeedsCard::takeAlarms(api::Event::Kind kind, const api::ListEvents::Reply& reply)
{
    std::vector<Need>& needs = m_bySource[kind];
    needs.clear();
    for (const api::Event& alarm : reply.events()) {
        Need need{.mark = alarm.severity() == api::Event::CRITICAL ? api::Device::DOWN : api::Device::REGISTERING,
                  .text = views::textOf(alarm),
                  .detail = formatRelative(fromUnixMillis(alarm.time_ms()), wallClock())};
        if (kind == api::Event::ROLLOUT) {
            need.weight = std::max(alarm.devices(), 10U);
            need.remedy = tr("Rollout");
            need.act = [this, id = toText(alarm.subject()).toUInt()] { Q_EMIT m_navigator.showRollout(id); };
        } else {
            need.weight = UINT32_MAX;
            need.remedy = tr("Status");
            need.act = [this] { Q_EMIT statusWanted(); };
        }
        if (kind == api::Event::ROLLOUT || !alarm.has_acknowledged_ms())
            needs.push_back(need);
    }
    showNeeds();
}

void NeedsCard::takePending(int count)
{
    m_bySource[pendingSource].clear();
    if (count > 0)
        m_bySource[pendingSource].push_back({api::Device::REGISTERING,
                                             2,
                                             tr("%Ln device(s) are pending approval.", nullptr, count),
                                             {},
                                             tr("Review"),
                                             [this] { Q_EMIT pendingWanted(); }});
    showNeeds();
}

void NeedsCard::showNeeds()
{
    m_shown.clear();
    for (const auto& [source, needs] : m_bySource)
        m_shown.insert(m_shown.end(), needs.begin(), needs.end());
    std::ranges::stable_sort(m_shown, std::greater(),
                             [](const Need& need) { return std::pair(need.mark == api::Device::DOWN, need.weight); });
    for (std::size_t position = 0; const Line& line : m_lines) {
        line.widget->setVisible(position < m_shown.size());
        if (position < m_shown.size()) {
            const Need& need = m_shown[position];
            line.mark->setPixmap(
                stateIcon(static_cast<api::Device::State>(need.mark)).pixmap({14, 14}, devicePixelRatioF()));
            line.text->setText(need.text);
            line.detail->setText(need.detail);
            line.remedy->setText(need.remedy);
            line.remedy->setAccessibleDescription(need.text);
        }
        ++position;
    }
    const std::size_t more = m_unlistedIncidents + m_shown.size() - std::min(m_shown.size(), shownNeeds);
    m_more->setText(tr("%1 more").arg(formatCount(more)));
    m_more->setVisible(more > 0);
    m_calm->setVisible(m_shown.empty());
}

} // namespace meshdeck::ui
