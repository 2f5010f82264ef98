#include "ui/incidents/incidents_page.h"

#include "models/api/topics.h"
#include "models/views/incident_format.h"
#include "ui/incidents/incident_pane.h"
#include "ui/incidents/silence_dialogs.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/theme.h"

#include <QHeaderView>
#include <QPushButton>
#include <QScopedValueRollback>

namespace meshdeck::ui {

IncidentsPage::IncidentsPage(api::Client& client, Navigator& navigator, documents::MakeBackdrop backdrop)
    : Page("incidents", tr("Incidents")),
      m_list(new FactView(FactView::Shape::Table, views::incidentColumns(), "incidentList")),
      m_pane(new IncidentPane(client, navigator, std::move(backdrop))),
      m_all(button(tr("All"), "allIncidents", "chip")), m_back(button(tr("Leave the storm"), "leaveStorm", "chip"))
{
    auto* card = new Card;
    card->body()->setContentsMargins(space::xs, 2, 2, 2);
    card->body()->addWidget(m_list);
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    m_list->header()->setSectionResizeMode(QHeaderView::Interactive);
    for (int section = 0; const int width : {104, 108, 72, 136, 96, 96})
        m_list->header()->resizeSection(section++, width);
    QVBoxLayout* layout = column({makeToolbar(client), card, m_pane});
    layout->setStretch(1, 2);
    layout->setStretch(2, 3);
    setLayout(layout);

    const auto request = [this] {
        api::ListIncidents made;
        made.set_all(m_all->isChecked());
        made.set_limit(500);
        if (m_storm)
            made.set_parent(*m_storm);
        return made;
    };
    m_query = views::LiveQuery::start<api::ListIncidents>(client, {api::topic::events, 500ms, 5s}, this, request,
                                                          [this](const auto&, const auto& reply) {
                                                              if (reply)
                                                                  showIncidents(*reply);
                                                          });
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (!m_isFilling && current.isValid())
                    m_pane->setIncident(m_ids.at(static_cast<std::size_t>(current.row())));
            });
    connect(m_pane, &IncidentPane::stormOpened, this, &IncidentsPage::showStorm);
    connect(&navigator, &Navigator::showIncident, this, [this, &navigator](std::uint64_t id) {
        showSubject(id);
        Q_EMIT navigator.showPage(objectName());
    });
}

std::optional<std::uint64_t> IncidentsPage::subject() const
{
    return m_pane->incident();
}

void IncidentsPage::showSubject(std::uint64_t incident)
{
    m_pane->setIncident(incident);
    showStorm({});
}

QWidget* IncidentsPage::makeToolbar(api::Client& client)
{
    QPushButton* open = button(tr("Open now"), "openIncidents", "chip");
    QPushButton* silences = button(tr("Silences…"), "silences");
    for (QPushButton* chip : {open, m_all}) {
        chip->setCheckable(true);
        chip->setAutoExclusive(true);
        connect(chip, &QPushButton::clicked, this, [this] { m_query->refresh(); });
    }
    open->setChecked(true);
    m_back->hide();
    connect(m_back, &QPushButton::clicked, this, [this] { showStorm({}); });
    connect(silences, &QPushButton::clicked, this, [this, &client] { openSilenceList(client, this); });
    return widgetOf(row({open, m_all, m_back, nullptr, silences}));
}

void IncidentsPage::showStorm(std::optional<std::uint64_t> storm)
{
    m_storm = storm;
    m_back->setVisible(storm.has_value());
    m_query->refresh();
}

/// Rows move as incidents come and grow, so the selection follows the incident.
void IncidentsPage::showIncidents(const api::ListIncidents::Reply& reply)
{
    const QScopedValueRollback filling(m_isFilling, true);
    std::vector<views::Fact> rows;
    m_ids.clear();
    for (const api::Incident& incident : reply.incidents()) {
        rows.push_back(views::incidentRow(incident, wallClock()));
        m_ids.push_back(incident.id());
    }
    m_list->setFacts(rows);
    m_list->setPlaceholder(m_all->isChecked()
                               ? tr("There has been no incident yet.")
                               : tr("No incident is open. One opens when a device goes Down or loses its power."));
    if (!m_pane->incident() && !m_ids.empty())
        m_pane->setIncident(m_ids.front());
    const auto chosen = static_cast<int>(std::ranges::find(m_ids, m_pane->incident().value_or(0)) - m_ids.begin());
    if (chosen == std::ssize(m_ids))
        m_list->selectionModel()->clear();
    else if (m_list->currentIndex().row() != chosen)
        m_list->choose(m_list->model()->index(chosen, 0));
    m_hasData = true;
    Q_EMIT badgeChanged(static_cast<int>(reply.open()));
}

} // namespace meshdeck::ui
