#include "ui/devices/timeline_panel.h"

#include "models/api/topics.h"
#include "models/base/text.h"
#include "models/views/incident_format.h"
#include "ui/commands/history_panel.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form_dialog.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <ranges>

namespace meshdeck::ui {

TimelinePanel::TimelinePanel(api::Client& client)
    : m_client(client), m_history(new HistoryPanel(client)),
      m_entries(new FactView(FactView::Shape::Table, {tr("When"), tr("What")}, "timelineEntries"))
{
    QPushButton* note = button(tr("Add a note…"), "addNote", "small");
    m_entries->setPlaceholder(tr("Nothing has happened yet."));
    m_entries->header()->setSectionResizeMode(QHeaderView::Interactive);
    m_entries->header()->resizeSection(0, 96);
    QVBoxLayout* layout = column({m_history, m_entries, widgetOf(row({note, nullptr}))}, space::xs);
    layout->setStretch(0, 1);
    layout->setStretch(1, 1);
    setLayout(layout);
    connect(note, &QPushButton::clicked, this, &TimelinePanel::addNote);

    const auto request = [this] {
        api::GetTimeline made;
        made.set_eid(m_eid);
        return m_eid.empty() ? std::nullopt : std::optional(made);
    };
    m_query = views::LiveQuery::start<api::GetTimeline>(client, {api::topic::events, 2s}, this, request,
                                                        [this](const auto& asked, const auto& reply) {
                                                            if (reply && asked.eid() == m_eid)
                                                                showTimeline(*reply);
                                                        });
    m_query->runWhileShown(this);
}

void TimelinePanel::setDevice(const std::string& eid)
{
    if (eid == m_eid)
        return;
    m_eid = eid;
    api::GetHistory subject;
    subject.add_eids(eid);
    m_history->setSubject(subject);
    showTimeline({});
    m_query->refresh();
}

/// The pane already names the device, so its name is taken off the front of each entry.
void TimelinePanel::showTimeline(const api::GetTimeline::Reply& reply)
{
    std::vector<views::Fact> rows;
    std::vector<TimeChart::Mark> marks;
    for (const api::Event& entry : reply.entries() | std::views::reverse) {
        const QString whole = views::timelineText(entry);
        const QString ownEid = '(' + toText(m_eid) + ") ";
        const bool beginsWithDevice = entry.eid() == m_eid && entry.kind() != api::Event::OUTAGE &&
                                      entry.kind() != api::Event::THRESHOLD && whole.contains(ownEid);
        const QString time = views::clockTime(entry.time_ms());
        rows.push_back(
            {{time.mid(5), beginsWithDevice ? "… " + whole.section(ownEid, 1) : whole}, time + '\n' + whole});
        const bool isTrouble = entry.kind() == api::Event::OUTAGE || entry.kind() == api::Event::POWER;
        marks.push_back({fromUnixMillis(entry.time_ms()), whole, isTrouble ? &Colors::down : &Colors::muted});
    }
    m_entries->setFacts(rows);
    m_history->setMarks(std::move(marks));
}

void TimelinePanel::addNote()
{
    auto* dialog = new FormDialog(tr("A note on this device"), tr("Add"), this);
    QLineEdit* text = dialog->addLine("note", tr("Note"));
    connect(dialog, &FormDialog::submitted, dialog, [this, dialog, text, eid = m_eid] {
        api::NoteDevice request;
        request.set_eid(eid);
        request.set_text(text->text().toStdString());
        dialog->send(m_client, request);
    });
    text->setFocus();
    dialog->open();
}

} // namespace meshdeck::ui
