#include "ui/incidents/incident_pane.h"

#include "models/api/topics.h"
#include "models/base/eid_filter.h"
#include "models/base/eui64.h"
#include "models/documents/documents.h"
#include "models/views/display.h"
#include "models/views/incident_format.h"
#include "ui/incidents/silence_dialogs.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/save_dialog.h"
#include "ui/widgets/theme.h"

#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>

namespace meshdeck::ui {

IncidentPane::IncidentPane(api::Client& client, Navigator& navigator, documents::MakeBackdrop backdrop)
    : m_client(client), m_backdrop(std::move(backdrop)), m_title(paragraph({}, "heading")),
      m_facts(new FactView(FactView::Shape::Sections, {{}, {}}, "incidentFacts")),
      m_members(new FactView(FactView::Shape::Table, {tr("Now"), tr("Name"), "EID", tr("In this incident")},
                             "incidentDevices")),
      m_notes(new FactView(FactView::Shape::Table, {tr("When"), tr("Who"), tr("Note")}, "incidentNotes")),
      m_storm(button(tr("Its incidents"), "openStorm"))
{
    m_title->setObjectName("incidentTitle");
    m_facts->setFixedWidth(340);
    m_notes->setPlaceholder(tr("Nobody has written a note yet."));
    auto* tabs = new QTabWidget;
    tabs->addTab(m_members, tr("Devices"));
    tabs->addTab(m_notes, tr("Notes"));
    body()->addWidget(m_title);
    body()->addWidget(widgetOf(row({m_facts, tabs}, space::l)), 1);
    body()->addWidget(makeButtons(navigator));
    hide();

    const auto request = [this]() -> std::optional<api::GetIncident> {
        if (!m_id || !parentWidget()->isVisible())
            return std::nullopt;
        api::GetIncident made;
        made.set_id(*m_id);
        return made;
    };
    m_query = views::LiveQuery::start<api::GetIncident>(client, {api::topic::events, 1s, 1s}, this, request,
                                                        [this](const api::GetIncident& asked, const auto& reply) {
                                                            if (asked.id() != m_id)
                                                                return;
                                                            if (reply) {
                                                                showIncident(*reply);
                                                            } else if (reply.error().code == ErrorCode::NotFound) {
                                                                m_id.reset();
                                                                hide();
                                                            }
                                                        });
    connect(m_members, &QAbstractItemView::activated, this, [this, &navigator](const QModelIndex& index) {
        Q_EMIT navigator.showDevices("eid:" + toText(m_shown.members(index.row()).device().eid()));
    });
}

QWidget* IncidentPane::makeButtons(Navigator& navigator)
{
    QHBoxLayout* buttons = row({});
    const auto add = [&](QPushButton* made, const std::function<void()>& act) {
        buttons->addWidget(made);
        connect(made, &QPushButton::clicked, this, act);
    };
    add(button(tr("Assign…"), "assign"), [this] { assign(); });
    add(button(tr("Add a note…"), "addNote"), [this] { addNote(); });
    add(button(tr("Silence…"), "silence"),
        [this] { openSilenceDialog(m_client, "eid:" + toText(m_shown.incident().first_eid()), this); });
    buttons->addStretch();
    add(m_storm, [this] { Q_EMIT stormOpened(m_shown.incident().id()); });
    add(button(tr("Show on the map"), "showOnMap"),
        [this, &navigator] { Q_EMIT navigator.showIncidentOnMap(m_shown.incident().id()); });
    add(button(tr("Mesh"), "showMesh"), [this, &navigator] {
        Q_EMIT navigator.showInMesh(m_shown.incident().pan_number(), toText(m_shown.incident().eid()));
    });
    add(button(tr("Devices"), "showDevices"), [this, &navigator] { Q_EMIT navigator.showDevices(filter()); });
    add(button(tr("Crew sheet…"), "crewSheet", "primary"), [this] { saveCrewSheet(); });
    return widgetOf(buttons);
}

void IncidentPane::setIncident(std::uint64_t id)
{
    m_id = id;
    m_query->refresh();
}

/// Once it has ended its devices no longer name it, and a filter has room for only so many.
QString IncidentPane::filter() const
{
    if (!m_shown.incident().has_end_ms())
        return QString("incident:%1").arg(m_shown.incident().id());
    std::vector<std::uint64_t> eids;
    for (const std::string& eid : m_shown.eids())
        eids.push_back(Eui64::parse(eid).value_or(Eui64()).value);
    const QString named = eidFilter(eids);
    return named.isEmpty() ? QString("pan_number:%1").arg(m_shown.incident().pan_number()) : named;
}

void IncidentPane::showIncident(const api::GetIncident::Reply& reply)
{
    m_shown = reply;
    const api::Incident& incident = reply.incident();
    m_title->setText(QString("#%1  %2").arg(incident.id()).arg(views::textOf(incident)));
    std::vector<views::Fact> facts;
    if (!reply.members().empty() && reply.members(0).device().eid() == incident.eid())
        facts.push_back({{tr("The device to visit")}, {}, views::whereaboutsOf(reply.members(0).device())});
    facts.push_back({{tr("The incident")}, {}, views::incidentFacts(reply, wallClock())});
    m_facts->setFacts(facts);

    std::vector<views::Fact> members;
    for (const api::GetIncident::Member& member : reply.members()) {
        const api::Device& device = member.device();
        const bool hasNoPower = device.power() == "lost";
        members.push_back(
            {.cells = {hasNoPower ? tr("No power") : views::stateName(device), views::shown(device.name()),
                       views::shown(device.eid()), views::roleName(member.role())},
             .mark = hasNoPower ? api::Device::DOWN : device.state()});
    }
    m_members->setFacts(members);
    std::vector<views::Fact> notes;
    for (const api::GetIncident::Note& note : reply.notes())
        notes.push_back({{views::clockTime(note.time_ms()), views::shown(note.user()), views::shown(note.text())}});
    m_notes->setFacts(notes);

    const bool isStorm = incident.incidents() > 0;
    m_storm->setVisible(isStorm);
    for (const char* name : {"silence", "showMesh", "showDevices"})
        findChild<QPushButton*>(name)->setHidden(isStorm);
    show();
}

void IncidentPane::assign()
{
    auto* dialog = new FormDialog(tr("Assign incident %1").arg(m_shown.incident().id()), tr("Assign"), this);
    QLineEdit* owner = dialog->addLine("owner", tr("Owner"), toText(m_shown.incident().owner()),
                                       tr("A person or a crew; empty for nobody"));
    connect(dialog, &FormDialog::submitted, dialog, [this, dialog, owner, id = m_shown.incident().id()] {
        api::AssignIncident request;
        request.set_id(id);
        request.set_owner(owner->text().toStdString());
        dialog->send(m_client, request);
    });
    owner->setFocus();
    dialog->open();
}

void IncidentPane::addNote()
{
    auto* dialog = new FormDialog(tr("A note on incident %1").arg(m_shown.incident().id()), tr("Add"), this);
    QLineEdit* text = dialog->addLine("note", tr("Note"));
    connect(dialog, &FormDialog::submitted, dialog, [this, dialog, text, id = m_shown.incident().id()] {
        api::NoteIncident request;
        request.set_id(id);
        request.set_text(text->text().toStdString());
        dialog->send(m_client, request, [this](const auto&) { findChild<QTabWidget*>()->setCurrentWidget(m_notes); });
    });
    text->setFocus();
    dialog->open();
}

void IncidentPane::saveCrewSheet()
{
    openSaveDialog(
        this, tr("Save the crew sheet"), QString("incident-%1").arg(m_shown.incident().id()),
        {{"pdf", [shown = m_shown, backdrop = m_backdrop()] { return documents::crewSheetPdf(shown, backdrop); }},
         {"csv", [shown = m_shown] { return documents::crewSheetCsv(shown); }}});
}

} // namespace meshdeck::ui
