#include "ui/events/events_page.h"

#include "models/api/topics.h"
#include "models/base/calendar.h"
#include "models/documents/documents.h"
#include "models/inventory/cells.h"
#include "models/views/display.h"
#include "models/views/incident_format.h"
#include "models/views/operation_format.h"
#include "ui/events/notifier.h"
#include "ui/events/rules_dialog.h"
#include "ui/events/targets_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/save_dialog.h"
#include "ui/widgets/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>

namespace meshdeck::ui {

namespace {

constexpr int eventsOnPage = 200;

QString timeOf(const api::Event& event)
{
    return QDateTime::fromMSecsSinceEpoch(event.time_ms()).toString("yyyy-MM-dd HH:mm:ss");
}

/// Empty if the field is.
Result<std::optional<Instant>> timeIn(const QLineEdit& field)
{
    if (field.text().trimmed().isEmpty())
        return std::nullopt;
    return parsePastTime(field.text(), QTimeZone::systemTimeZone(), wallClock());
}

QByteArray csvOfEvents(const api::ListEvents::Reply& reply)
{
    QList<QStringList> rows{{"id", "time", "kind", "severity", "silenced", "eid", "devices", "user", "text"}};
    for (const api::Event& event : reply.events()) {
        rows << QStringList{QString::number(event.id()),
                            timeOf(event),
                            toText(api::Event::Kind_Name(event.kind())).toLower(),
                            toText(api::Event::Severity_Name(event.severity())).toLower(),
                            event.silenced() ? "yes" : "no",
                            event.eid().empty() ? QString()
                                                : inventory::writeEid(Eui64::parse(event.eid()).value_or(Eui64())),
                            QString::number(event.devices()),
                            views::csvCell(toText(event.user())),
                            views::csvCell(views::textOf(event))};
    }
    return documents::csvOf(rows);
}

views::Fact rowOf(const api::Event& event, Instant now)
{
    const Instant time = fromUnixMillis(event.time_ms());
    views::Fact fact{{}, formatRelative(time, now) + '\n' + views::textOf(event)};
    if (event.kind() == api::Event::ACTION) {
        fact.cells = {timeOf(event), views::shown(event.user()),
                      event.devices() > 0 ? formatCount(event.devices()) : QString(), views::textOf(event)};
        return fact;
    }
    fact.cells = {views::statusOf(event, now), timeOf(event), views::kindName(event.kind()), views::textOf(event)};
    if (event.has_cleared_ms())
        fact.mark = api::Device::UP;
    else if (event.silenced())
        fact.mark = api::Device::UNHEARD;
    else if (event.severity() != api::Event::INFO)
        fact.mark = event.severity() == api::Event::CRITICAL ? api::Device::DOWN : api::Device::REGISTERING;
    return fact;
}

/// The filter that lists an event's devices.
QString filterOf(const api::Event& event)
{
    if (event.has_filter())
        return toText(event.filter());
    if (event.kind() == api::Event::OUTAGE && !event.has_cleared_ms())
        return QString("incident:%1").arg(event.id());
    return event.eid().empty() ? QString("pan:%1").arg(event.pan()) : "eid:" + toText(event.eid());
}

} // namespace

EventsPage::EventsPage(api::Client& client, Navigator& navigator)
    : Page("events", tr("Events")), m_client(client),
      m_events(new FactView(FactView::Shape::Table, {tr("Status"), tr("When"), tr("Kind"), tr("What")}, "eventList")),
      m_actions(new FactView(FactView::Shape::Table, {tr("When"), tr("Who"), tr("Devices"), tr("What")}, "auditList")),
      m_kind(comboBox("kind", {tr("Every kind")})), m_text(lineEdit("text", {}, tr("Text, EID or user"))),
      m_unacknowledged(checkBox("unacknowledged", tr("Unacknowledged"))),
      m_from(lineEdit("from", {}, tr("From, such as -2d"))), m_to(lineEdit("to", {}, tr("Until"))),
      m_order(comboBox("order", {tr("Newest first"), tr("Oldest first")})), m_notifier(new Notifier(client, this)),
      m_note(paragraph()), m_acknowledge(button(tr("Acknowledge"), "acknowledge", "primary")),
      m_devices(button(tr("Show the devices"), "showDevices")), m_mesh(button(tr("Show in the mesh"), "showMesh")),
      m_flow(button(tr("Show the path"), "showFlow")), m_rollout(button(tr("Show the rollout"), "showRollout")),
      m_incident(button(tr("Show the incident"), "showIncident")), m_older(button(tr("Next page"), "older", "chip")),
      m_newest(button(tr("First page"), "newest", "chip"))
{
    auto* card = new Card;
    card->body()->setContentsMargins(space::xs, 2, 2, 2);
    card->body()->setSpacing(0);
    for (FactView* list : {m_events, m_actions}) {
        card->body()->addWidget(list, 1);
        list->header()->setSectionResizeMode(QHeaderView::Interactive);
        list->header()->resizeSection(0, list == m_events ? 180 : 156);
        list->header()->resizeSection(1, list == m_events ? 156 : 100);
        list->header()->resizeSection(2, 100);
    }
    m_actions->hide();
    QVBoxLayout* layout = column({makeToolbar(), makeRangeBar(), card, makeFooter(navigator)});
    layout->setStretch(2, 1);
    setLayout(layout);

    m_query = views::LiveQuery::start<api::ListEvents>(
        client, {api::topic::events, 500ms, 2s}, this, [this] { return request(); },
        [this](const api::ListEvents& asked, const auto& reply) {
            if (reply && asked.log() == m_log)
                showEvents(asked, *reply);
        });
    m_query->runWhileShown(this);
    connect(m_events->selectionModel(), &QItemSelectionModel::selectionChanged, this, &EventsPage::showSelection);
    connect(m_events, &QAbstractItemView::activated, m_devices, &QPushButton::click);
    connect(&navigator, &Navigator::showEvents, this, [this, &navigator](const std::vector<std::uint64_t>& eids) {
        m_kind->setCurrentIndex(0);
        m_unacknowledged->setChecked(false);
        m_text->setText(eids.size() == 1 ? Eui64{eids.front()}.toString() : QString());
        setDevices(eids.size() == 1 ? std::vector<std::uint64_t>() : eids);
        findChild<QPushButton*>(QString("log-%1").arg(api::ListEvents::EVENTS))->click();
        Q_EMIT navigator.showPage(objectName());
    });
    connect(m_notifier, &Notifier::countChanged, this, &Page::badgeChanged);
    showSelection();
}

QWidget* EventsPage::makeToolbar()
{
    QHBoxLayout* bar = row({}, space::s);
    for (const auto& [log, text] : {std::pair(api::ListEvents::OPEN_ALARMS, tr("Open alarms")),
                                    {api::ListEvents::EVENTS, tr("All events")},
                                    {api::ListEvents::AUDIT, tr("Audit trail")}}) {
        QPushButton* chip = button(text, qPrintable(QString("log-%1").arg(log)), "chip");
        chip->setCheckable(true);
        chip->setAutoExclusive(true);
        chip->setChecked(log == m_log);
        bar->addWidget(chip);
        connect(chip, &QPushButton::clicked, this, [this, chosen = log] {
            m_log = chosen;
            if (chosen == api::ListEvents::AUDIT)
                setDevices({});
            m_events->clearSelection();
            m_actions->setVisible(chosen == api::ListEvents::AUDIT);
            for (QWidget* forEvents : std::initializer_list<QWidget*>{m_events, m_kind, m_unacknowledged})
                forEvents->setHidden(chosen == api::ListEvents::AUDIT);
            ask();
        });
    }
    for (int kind = 0; kind < api::Event::Kind_ARRAYSIZE; ++kind) {
        if (kind != api::Event::ACTION)
            m_kind->addItem(views::kindName(static_cast<api::Event::Kind>(kind)), kind);
    }
    QPushButton* rules = button(tr("Thresholds…"), "rules");
    m_text->setFixedWidth(200);
    QPushButton* targets = button(tr("Notifications…"), "targets");
    m_onlyDevices = button({}, "onlyDevices", "small");
    m_onlyDevices->setIcon(icon("close"));
    m_onlyDevices->hide();
    connect(m_onlyDevices, &QPushButton::clicked, this, [this] { setDevices({}); });
    bar->addWidget(m_onlyDevices);
    bar->addStretch();
    bar->addWidget(rules);
    bar->addWidget(targets);
    connect(targets, &QPushButton::clicked, this, [this] { openTargetsDialog(m_client, *m_notifier, this); });
    connect(m_kind, &QComboBox::currentIndexChanged, this, [this] { ask(); });
    connect(m_text, &QLineEdit::textChanged, this, [this] { ask(); });
    connect(m_unacknowledged, &QCheckBox::toggled, this, [this] { ask(); });
    connect(rules, &QPushButton::clicked, this, [this] { openRulesDialog(m_client, this); });
    return widgetOf(bar);
}

QWidget* EventsPage::makeRangeBar()
{
    QPushButton* save = button(tr("Export…"), "exportEvents");
    m_from->setAccessibleName(tr("From"));
    m_order->setAccessibleName(tr("Order"));
    for (QLineEdit* time : {m_from, m_to}) {
        time->setFixedWidth(136);
        connect(time, &QLineEdit::editingFinished, this, [this] { ask(); });
    }
    connect(m_order, &QComboBox::currentIndexChanged, this, [this] { ask(); });
    connect(save, &QPushButton::clicked, this, &EventsPage::exportEvents);
    return widgetOf(row({m_text, m_kind, m_from, m_to, m_order, m_unacknowledged, nullptr, save}));
}

void EventsPage::exportEvents()
{
    api::ListEvents all = request();
    all.set_limit(5000);
    all.clear_before();
    all.clear_after();
    m_client.call(all, this, [this, limit = all.limit()](const Result<api::ListEvents::Reply>& reply) {
        if (!reply) {
            m_note->setText(printable(reply.error().message));
            return;
        }
        const QString title = std::cmp_equal(reply->events_size(), limit)
                                  ? tr("Export the first %1 events").arg(formatCount(limit))
                                  : tr("Export the events");
        openSaveDialog(this, title, "events", {{"csv", [events = *reply] { return csvOfEvents(events); }}});
    });
}

QWidget* EventsPage::makeFooter(Navigator& navigator)
{
    QCheckBox* notify = checkBox("notify", tr("Notify on the desktop"), Notifier::isWanted());
    connect(notify, &QCheckBox::toggled, this, &Notifier::setWanted);
    connect(m_older, &QPushButton::clicked, this, [this] { ask(m_shown.events().rbegin()->id()); });
    connect(m_newest, &QPushButton::clicked, this, [this] { ask(); });
    connect(m_acknowledge, &QPushButton::clicked, this, &EventsPage::acknowledge);
    connect(m_flow, &QPushButton::clicked, this,
            [this, &navigator] { Q_EMIT navigator.showFlow(toText(selected().front().subject()).toULongLong()); });
    connect(m_rollout, &QPushButton::clicked, this,
            [this, &navigator] { Q_EMIT navigator.showRollout(toText(selected().front().subject()).toUInt()); });
    connect(m_incident, &QPushButton::clicked, this,
            [this, &navigator] { Q_EMIT navigator.showIncident(selected().front().id()); });
    connect(m_mesh, &QPushButton::clicked, this, [this, &navigator] {
        const api::Event event = selected().front();
        Q_EMIT navigator.showInMesh(event.has_pan_number() ? event.pan_number() : event.pan(), toText(event.eid()));
    });
    connect(m_devices, &QPushButton::clicked, this,
            [this, &navigator] { Q_EMIT navigator.showDevices(filterOf(selected().front())); });
    m_note->setObjectName("eventNote");
    QHBoxLayout* footer =
        row({notify, m_note, m_newest, m_older, m_flow, m_rollout, m_incident, m_mesh, m_devices, m_acknowledge});
    footer->setStretch(1, 1);
    m_note->setAlignment(Qt::AlignCenter);
    return widgetOf(footer);
}

void EventsPage::setDevices(const std::vector<std::uint64_t>& eids)
{
    m_among = eids;
    m_onlyDevices->setText(tr("Only of %Ln device(s)", nullptr, static_cast<int>(eids.size())));
    m_onlyDevices->setHidden(eids.empty());
    ask();
}

api::ListEvents EventsPage::request() const
{
    api::ListEvents made;
    made.set_log(m_log);
    made.set_limit(eventsOnPage);
    made.mutable_among()->Assign(m_among.begin(), m_among.end());
    made.set_text(m_text->text().toStdString());
    made.set_unacknowledged(m_unacknowledged->isChecked());
    if (m_kind->currentIndex() > 0)
        made.set_kind(static_cast<api::Event::Kind>(m_kind->currentData().toInt()));
    made.set_oldest_first(m_order->currentIndex() == 1);
    if (m_beyond && made.oldest_first())
        made.set_after(*m_beyond);
    else if (m_beyond)
        made.set_before(*m_beyond);
    if (const auto from = timeIn(*m_from); from && *from)
        made.set_from_ms(unixMillis(**from));
    if (const auto to = timeIn(*m_to); to && *to)
        made.set_to_ms(unixMillis(**to));
    return made;
}

void EventsPage::ask(std::optional<std::uint64_t> beyond)
{
    m_beyond = beyond;
    m_query->refresh();
}

std::vector<api::Event> EventsPage::selected() const
{
    std::vector<api::Event> events;
    for (const QModelIndex& index : m_events->selectionModel()->selectedRows())
        events.push_back(m_shown.events(index.row()));
    return events;
}

void EventsPage::showEvents(const api::ListEvents& asked, const api::ListEvents::Reply& reply)
{
    // New events push the rows down, so the selection follows the events.
    const std::vector<api::Event> chosen = selected();
    m_events->clearSelection();
    m_shown = reply;
    if (asked.log() == api::ListEvents::OPEN_ALARMS && reply.events_size() < eventsOnPage)
        std::stable_sort(m_shown.mutable_events()->pointer_begin(), m_shown.mutable_events()->pointer_end(),
                         [](const auto* a, const auto* b) { return a->severity() > b->severity(); });
    std::vector<views::Fact> rows;
    for (const api::Event& event : m_shown.events())
        rows.push_back(rowOf(event, wallClock()));
    FactView* list = asked.log() == api::ListEvents::AUDIT ? m_actions : m_events;
    list->setFacts(rows);
    for (int position = 0; position < m_shown.events_size(); ++position) {
        if (std::ranges::count(chosen, m_shown.events(position).id(), &api::Event::id) > 0)
            m_events->selectionModel()->select(m_events->model()->index(position, 0),
                                               QItemSelectionModel::Select | QItemSelectionModel::Rows);
    }
    const bool isFiltered = asked.has_kind() || asked.unacknowledged() || !asked.text().empty() ||
                            asked.has_from_ms() || asked.has_to_ms() || !asked.among().empty();
    list->setPlaceholder(isFiltered ? tr("Nothing matches.")
                                    : (asked.log() == api::ListEvents::OPEN_ALARMS
                                           ? tr("No alarm is open. Outages and thresholds raise them.")
                                           : tr("Nothing has happened yet.")));
    m_note->clear();
    for (const QLineEdit* field : {m_from, m_to}) {
        if (const auto time = timeIn(*field); !time)
            m_note->setText(printable(time.error().message));
    }
    m_older->setVisible(reply.events_size() == eventsOnPage);
    m_newest->setVisible(asked.has_before() || asked.has_after());
    m_hasData = true;
}

void EventsPage::showSelection()
{
    const std::vector<api::Event> events = selected();
    m_acknowledge->setEnabled(std::ranges::any_of(events, [](const api::Event& event) {
        return event.severity() != api::Event::INFO && !event.has_acknowledged_ms();
    }));
    const bool isRollout = events.size() == 1 && events.front().kind() == api::Event::ROLLOUT;
    m_rollout->setVisible(isRollout);
    m_incident->setVisible(events.size() == 1 &&
                           (events.front().kind() == api::Event::OUTAGE || events.front().kind() == api::Event::STORM));
    m_devices->setEnabled(events.size() == 1 && events.front().devices() > 0 && !isRollout);
    m_flow->setVisible(events.size() == 1 && events.front().kind() == api::Event::PATH);
    m_mesh->setEnabled(events.size() == 1 && events.front().has_pan());
}

void EventsPage::acknowledge()
{
    api::AcknowledgeEvents acknowledgement;
    for (const api::Event& event : selected())
        acknowledgement.add_ids(event.id());
    m_client.call(acknowledgement, this, [this](const auto& reply) {
        if (reply)
            m_query->refresh();
        else
            m_note->setText(printable(reply.error().message));
    });
}

} // namespace meshdeck::ui
