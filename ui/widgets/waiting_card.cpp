#include "ui/widgets/waiting_card.h"

#include "models/api/topics.h"
#include "models/views/display.h"
#include "models/views/live_query.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/theme.h"

#include <QHeaderView>

namespace meshdeck::ui {
namespace {

constexpr int admitColumn = 4;
constexpr int listedPending = 50; // Each has a button, and a thousand of those stall the window.

} // namespace

WaitingCard::WaitingCard(api::Client& client)
    : Card(tr("Pending approval")), m_client(client),
      m_list(new FactView(FactView::Shape::Table, {tr("EID"), tr("Model"), tr("Address"), tr("Last asked"), {}},
                          "waiting")),
      m_none(paragraph(tr("No device is asking. One that registers without being in the inventory appears here."))),
      m_note(paragraph()), m_error(paragraph({}, "error")), m_admitAll(button(tr("Admit all"), "admitAll", "chip"))
{
    m_list->setAccessibleName(tr("Devices pending approval"));
    m_list->header()->setStretchLastSection(false);
    for (const int stretched : {1, 2})
        m_list->header()->setSectionResizeMode(stretched, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(admitColumn, QHeaderView::Fixed);
    m_list->header()->resizeSection(admitColumn, fontMetrics().horizontalAdvance(tr("Admit")) + 40);
    header()->addWidget(m_admitAll);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_none, m_list, m_note, m_error})
        body()->addWidget(widget);
    body()->addStretch();
    m_note->setObjectName("pendingNote");
    m_error->hide();
    showWaiting({});

    connect(m_admitAll, &QPushButton::clicked, this, [this] {
        confirm(this, tr("Admit %Ln device(s)?", nullptr, static_cast<int>(m_eids.size())),
                tr("CSMP does not prove who a device is. Admit only devices that you expect."), tr("Admit"),
                [this, eids = m_eids] { admit(eids); });
    });
    views::LiveQuery::start<api::ListWaiting>(client, {api::topic::waiting, 500ms, 2s}, this,
                                              [this](const auto& reply) { showWaiting(reply); });
}

void WaitingCard::showWaiting(const api::ListWaiting::Reply& reply)
{
    m_eids.clear();
    std::vector<views::Fact> rows;
    for (const api::ListWaiting::Applicant& device : reply.devices()) {
        const Instant asked = fromUnixMillis(device.last_asked_ms());
        m_eids << toText(device.eid());
        if (m_eids.size() > listedPending)
            continue;
        rows.push_back({{m_eids.last(), views::shown(device.model()), views::shown(device.address()),
                         formatRelative(asked, wallClock())},
                        tr("%1 %2 at %3\nAsked %Ln time(s), last at %4", nullptr, static_cast<int>(device.attempts()))
                            .arg(views::shown(device.model()), views::shown(device.firmware()),
                                 views::shown(device.address()), formatAbsolute(asked))});
    }
    m_list->setFacts(rows);
    for (int position = 0; position < std::ssize(rows); ++position) {
        const QModelIndex cell = m_list->model()->index(position, admitColumn);
        if (m_list->indexWidget(cell))
            continue;
        QPushButton* admitOne = button(tr("Admit"), "admit", "small");
        connect(admitOne, &QPushButton::clicked, this, [this, position] { admit(m_eids.mid(position, 1)); });
        m_list->setIndexWidget(cell, widgetOf(row({admitOne})));
    }
    m_list->setFixedHeight(m_list->header()->sizeHint().height() + 2 +
                           30 * static_cast<int>(std::min<qsizetype>(m_eids.size(), 5)));
    m_list->setHidden(rows.empty());
    m_none->setHidden(!rows.empty());
    m_admitAll->setHidden(rows.size() < 2);
    QStringList notes;
    if (m_eids.size() > listedPending)
        notes << tr("These are the first %1 of %2.")
                     .arg(listedPending)
                     .arg(formatCount(static_cast<std::uint64_t>(m_eids.size())));
    if (reply.pushed_out() > 0 && !rows.empty())
        notes << tr("More devices have asked than the list holds. They appear when they ask again, and an imported "
                    "inventory admits them all.");
    setOrHide(m_note, notes.join(' '));
    Q_EMIT countChanged(static_cast<int>(m_eids.size()));
}

void WaitingCard::admit(const QStringList& eids)
{
    api::AdmitDevices request;
    request.set_even_if_gone(true);
    for (const QString& eid : eids)
        request.add_eids(eid.toStdString());
    m_client.call(request, this,
                  [this](const auto& reply) { setOrHide(m_error, reply ? QString() : reply.error().message); });
}

} // namespace meshdeck::ui
