#include "ui/observations/observations_page.h"

#include "models/api/topics.h"
#include "models/views/display.h"
#include "models/views/observation_format.h"
#include "ui/credentials/credentials_dialog.h"
#include "ui/observations/observation_dialogs.h"
#include "ui/widgets/icons.h"

#include "ui/observations/publish_dialog.h"
#include "ui/observations/roll_call_dialog.h"
#include "ui/widgets/dialog.h"
#include <QSplitter>
#include <QStackedWidget>

namespace meshdeck::ui {

ObservationsPage::ObservationsPage(api::Client& client, Navigator& navigator)
    : Page("observations", tr("Observations")), m_client(client), m_navigator(navigator),
      m_list(new FactView(FactView::Shape::Table, views::observationHeader(), "observationList")),
      m_stack(new QStackedWidget), m_note(paragraph())
{
    const QList<QAction*> actions = makeActions();
    m_list->addActions(actions);
    m_list->setAccessibleName(tr("Observations"));
    m_pane = new ObservationPane(client, actions);
    auto* listCard = new Card;
    listCard->body()->setContentsMargins(space::xs, space::xs, space::xs, space::xs);
    listCard->body()->setSpacing(0);
    listCard->body()->addWidget(m_list);
    auto* split = new QSplitter(Qt::Vertical);
    split->setChildrenCollapsible(false);
    split->addWidget(listCard);
    split->addWidget(m_pane);
    split->setHandleWidth(space::s);
    split->setSizes({2040, 3240});

    QPushButton* credentials = button(tr("Credentials…"), "editCredentials");
    QPushButton* offer = button(tr("Publish…"), "publish");
    QPushButton* start = button(tr("Observe…"), "observeUri", "primary");
    QPushButton* first = button(tr("Observe a resource…"), "observeFirst", "primary");
    QPushButton* firstOffer = button(tr("Publish a value…"), "publishFirst");
    m_stack->addWidget(new EmptyState(tr("Values as they change"),
                                      tr("Observe a resource of a device or any CoAP server. Or publish a value, such "
                                         "as a tariff: one multicast datagram then tells all devices that observe it."),
                                      {first, firstOffer}));
    m_stack->addWidget(split);
    m_note->setObjectName("observationNote");
    QHBoxLayout* bar = row({m_note, credentials, offer, start});
    bar->setStretch(0, 1);
    QVBoxLayout* layout = column({widgetOf(bar), m_stack});
    layout->setStretch(1, 1);
    setLayout(layout);
    watchService();

    connect(credentials, &QPushButton::clicked, this, [this] { openCredentialsDialog(m_client, this); });
    for (QPushButton* each : {offer, firstOffer})
        connect(each, &QPushButton::clicked, this, [this] { publish({}); });
    for (QPushButton* each : {start, first})
        connect(each, &QPushButton::clicked, this, [this] { observe({}, {}); });
    connect(&navigator, &Navigator::observe, this, &ObservationsPage::observe);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (const std::vector<api::Observation> chosen = selected();
            chosen.size() == 1 && m_chosen != chosen.front().id()) {
            m_chosen = chosen.front().id();
            m_detail->refresh();
        }
        enableActions();
    });
}

QList<QAction*> ObservationsPage::makeActions()
{
    using Control = api::ControlObservations;
    m_device = makeAction(this, "showDevice", "devices", tr("Device"),
                          [this] { Q_EMIT m_navigator.showDevices("eid:" + toText(selected().front().eid())); });
    m_change = makeAction(this, "changeValue", "edit", tr("Change…"),
                          [this] { publish(toText(selected().front().publication().path())); });
    m_count = makeAction(this, "countNow", "refresh", tr("Count now"), [this] { control(Control::COUNT); });
    m_rollCall = makeAction(this, "rollCall", "devices", tr("Roll call…"),
                            [this] { openRollCallDialog(m_client, selected().front(), this); });
    m_cancel = makeAction(this, "cancelObservation", "pause", tr("Cancel"), [this] {
        double listeners = 0;
        for (const api::Observation& observation : selected())
            listeners += observation.group_observers();
        if (listeners < 1)
            control(Control::CANCEL);
        else
            confirm(this, tr("End the group observation?"),
                    tr("About %Ln observer(s) will register again, and then be notified one by one.", nullptr,
                       qRound(listeners)),
                    tr("End it"), [this] { control(Control::CANCEL); });
    });
    m_resume = makeAction(this, "resumeObservation", "play", tr("Resume"), [this] { control(Control::RESUME); });
    m_remove = makeAction(this, "removeObservation", "remove", tr("Remove…"), [this] {
        double observers = 0;
        for (const api::Observation& observation : selected())
            observers += observation.group_observers() + observation.unicast_observers();
        QString consequence = tr("The log goes too. A published value is no longer offered.");
        if (qRound(observers) > 0)
            consequence += ' ' + tr("About %Ln observer(s) get no more values.", nullptr, qRound(observers));
        confirm(this, tr("Remove %Ln observation(s)?", nullptr, static_cast<int>(selected().size())), consequence,
                tr("Remove"), [this] { control(Control::REMOVE); });
    });
    m_remove->setShortcut(QKeySequence::Delete);
    m_remove->setShortcutContext(Qt::WidgetShortcut);
    return {m_device, m_change, m_count, m_rollCall, m_cancel, m_resume, m_remove};
}

void ObservationsPage::watchService()
{
    m_listing = views::LiveQuery::start<api::ListObservations>(
        m_client, {api::topic::observations, 300ms, 1s}, this, [this](const api::ListObservations::Reply& reply) {
            showList({reply.observations().begin(), reply.observations().end()});
            m_hasData |= reply.observations().empty();
        });
    m_detail = views::LiveQuery::start<api::GetObservation>(
        m_client, {api::topic::observations, 300ms, 1s}, this,
        [this] { return m_chosen == 0 ? std::nullopt : std::optional(m_pane->nextRequest(m_chosen)); },
        [this](const api::GetObservation& asked, const auto& reply) {
            if (!reply || asked.id() != m_chosen)
                return;
            m_pane->take(asked, *reply);
            m_hasData = true;
        });
    m_listing->runWhileShown(this);
    m_detail->runWhileShown(this);
}

void ObservationsPage::observe(const QString& eid, const QString& uri)
{
    openObserveDialog(m_client, eid, uri, window(), [this](std::uint64_t id) {
        m_wanted = id;
        m_listing->refresh();
        Q_EMIT m_navigator.showPage(objectName());
    });
}

void ObservationsPage::publish(const QString& path)
{
    openPublishDialog(m_client, path, this, [this](const api::Publish::Reply& reply) {
        m_wanted = reply.observation().id();
        m_note->setText(views::shown(reply.warning()));
        m_listing->refresh();
    });
}

void ObservationsPage::showList(std::vector<api::Observation> observations)
{
    const auto rowOf = [&](std::uint64_t id) {
        return static_cast<int>(std::ranges::find(observations, id, &api::Observation::id) - observations.begin());
    };
    const auto count = static_cast<int>(observations.size());
    const bool isWantedThere = rowOf(m_wanted) < count;
    const bool hasMoved =
        !std::ranges::equal(observations, m_observations, {}, &api::Observation::id, &api::Observation::id);
    const int row = isWantedThere ? rowOf(std::exchange(m_wanted, 0)) : rowOf(m_chosen);
    if (hasMoved)
        m_list->clearSelection();

    m_observations = std::move(observations);
    std::vector<views::Fact> rows;
    rows.reserve(m_observations.size());
    for (const api::Observation& observation : m_observations)
        rows.push_back(views::rowOf(observation, wallClock()));
    m_list->setFacts(rows);
    m_stack->setCurrentIndex(count == 0 ? 0 : 1);
    if (count == 0)
        m_chosen = 0;
    else if (hasMoved || isWantedThere)
        m_list->choose(m_list->model()->index(row < count ? row : 0, 0));
    enableActions();
}

std::vector<api::Observation> ObservationsPage::selected() const
{
    std::vector<api::Observation> chosen;
    for (const QModelIndex& index : m_list->selectionModel()->selectedRows())
        chosen.push_back(m_observations.at(static_cast<std::size_t>(index.row())));
    return chosen;
}

void ObservationsPage::enableActions()
{
    using Observation = api::Observation;
    const std::vector<Observation> chosen = selected();
    const auto all = [&](const auto& test) {
        return !chosen.empty() && std::ranges::all_of(chosen, [&](const Observation& each) {
            return each.role() != Observation::PROXY && test(each);
        });
    };
    m_device->setVisible(chosen.size() == 1 && !chosen.front().eid().empty());
    m_change->setVisible(chosen.size() == 1 && chosen.front().has_publication());
    m_rollCall->setVisible(m_change->isVisible());
    m_count->setVisible(all([](const Observation& each) { return each.has_publication() && each.has_group(); }));
    m_count->setEnabled(all([](const Observation& each) { return !each.counting(); }));
    m_cancel->setVisible(all([](const Observation& each) { return !each.stopped(); }));
    m_resume->setVisible(all([](const Observation& each) { return each.stopped(); }));
    m_remove->setVisible(all([](const Observation&) { return true; }));
}

void ObservationsPage::control(api::ControlObservations::Action action)
{
    api::ControlObservations request;
    request.set_action(action);
    for (const api::Observation& observation : selected())
        request.add_ids(observation.id());
    m_client.call(request, this,
                  [this](const auto& reply) { m_note->setText(reply ? QString() : printable(reply.error().message)); });
}

} // namespace meshdeck::ui
