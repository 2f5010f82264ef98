#include "ui/performance/performance_page.h"

#include "models/api/topics.h"
#include "models/views/display.h"
#include "ui/credentials/credentials_dialog.h"
#include "ui/performance/flow_list.h"
#include "ui/performance/flow_pane.h"
#include "ui/performance/probe_dialog.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/icons.h"

#include <QDropEvent>
#include <QMimeData>
#include <QStackedWidget>

namespace meshdeck::ui {

PerformancePage::PerformancePage(api::Client& client, Navigator& navigator, Analyzer analyzer)
    : Page("performance", tr("Performance")), m_client(client), m_navigator(navigator), m_analyzer(std::move(analyzer)),
      m_list(new FlowList), m_stack(new QStackedWidget), m_note(paragraph({}, "error")),
      m_live(button(tr("Live"), "live", "chip")), m_captured(button(tr("Captures"), "captured", "chip"))
{
    const QList<QAction*> actions = makeActions();
    m_list->addActions(actions);
    m_pane = new FlowPane(client, actions);
    auto* listCard = new Card;
    listCard->setFixedWidth(340);
    listCard->body()->setContentsMargins(space::xs, space::xs, space::xs, space::xs);
    listCard->body()->setSpacing(0);
    listCard->body()->addWidget(m_list);
    QPushButton* first = button(tr("Measure a path…"), "measureFirst", "primary");
    m_stack->addWidget(new EmptyState(tr("Where on the path are packets lost?"),
                                      tr("Probe a device or any CoAP server, or drop captures here. Clients of this "
                                         "service and of its proxy appear by themselves."),
                                      {first}));
    m_stack->addWidget(widgetOf(row({listCard, m_pane}, space::m)));
    m_note->setObjectName("flowNote");
    m_note->hide();
    QVBoxLayout* layout = column({makeToolbar(), m_note, m_stack});
    layout->setStretch(2, 1);
    setLayout(layout);
    setAcceptDrops(true);
    watchService();

    connect(first, &QPushButton::clicked, this, [this] { measure({}); });
    connect(m_list, &FlowList::chosenChanged, this, &PerformancePage::showChosen);
    connect(m_list->selectionModel(), &QItemSelectionModel::selectionChanged, this, &PerformancePage::enableActions);
    connect(m_pane, &FlowPane::spanChanged, m_detail, &views::LiveQuery::refresh);
    connect(&navigator, &Navigator::measure, this, [this](const std::vector<std::uint64_t>& eids) { measure(eids); });
    connect(&navigator, &Navigator::measureUri, this, [this](const QString& uri) { measure({}, uri); });
    connect(&navigator, &Navigator::showFlow, this, [this](std::uint64_t id) {
        showSource(false);
        m_list->choose(id);
        Q_EMIT m_navigator.showPage(objectName());
    });
}

QList<QAction*> PerformancePage::makeActions()
{
    m_device = makeAction(this, "showDevice", "devices", tr("Show the device"), [this] {
        Q_EMIT m_navigator.showDevices("eid:" + toText(m_list->selected().front().eid()));
    });
    m_stop = makeAction(this, "stopProbe", "pause", tr("Stop probing"), [this] { control(api::ControlFlows::STOP); });
    m_resume =
        makeAction(this, "resumeProbe", "play", tr("Probe again"), [this] { control(api::ControlFlows::RESUME); });
    m_remove = makeAction(this, "removeFlow", "remove", tr("Remove…"), [this] {
        confirm(this, tr("Remove %Ln flow(s)?", nullptr, static_cast<int>(m_list->selected().size())),
                tr("The history goes too, and a probe stops."), tr("Remove"),
                [this] { control(api::ControlFlows::REMOVE); });
    });
    m_remove->setShortcut(QKeySequence::Delete);
    m_remove->setShortcutContext(Qt::WidgetShortcut);
    return {m_device, m_stop, m_resume, m_remove};
}

QWidget* PerformancePage::makeToolbar()
{
    QPushButton* credentials = button(tr("Credentials…"), "editCredentials");
    QPushButton* captures = button(tr("Analyse captures…"), "openCaptures");
    QPushButton* start = button(tr("Measure…"), "measureUri", "primary");
    for (QPushButton* chip : {m_live, m_captured}) {
        chip->setCheckable(true);
        chip->setAutoExclusive(true);
        connect(chip, &QPushButton::clicked, this, [this, chip] { showSource(chip == m_captured); });
    }
    m_live->setChecked(true);
    connect(credentials, &QPushButton::clicked, this, [this] { openCredentialsDialog(m_client, this); });
    connect(captures, &QPushButton::clicked, this, [this] { openCaptures({}); });
    connect(start, &QPushButton::clicked, this, [this] { measure({}); });
    QWidget* bar = widgetOf(row({m_live, m_captured, nullptr, credentials, captures, start}));
    m_captured->hide();
    m_live->hide();
    return bar;
}

void PerformancePage::watchService()
{
    m_flows = views::LiveQuery::start<api::ListFlows>(m_client, {api::topic::flows, 500ms, 2s}, this,
                                                      [this](const api::ListFlows::Reply& reply) {
                                                          if (!m_showsCaptures)
                                                              showFlows({reply.flows().begin(), reply.flows().end()});
                                                          m_hasData |= reply.flows().empty();
                                                      });
    const auto request = [this]() -> std::optional<api::GetFlow> {
        api::GetFlow made;
        made.set_id(m_list->chosen());
        made.set_span(m_pane->span());
        return m_showsCaptures || made.id() == 0 ? std::nullopt : std::optional(made);
    };
    m_detail = views::LiveQuery::start<api::GetFlow>(
        m_client, {api::topic::flows, 500ms, 1s}, this, request, [this](const api::GetFlow& asked, const auto& reply) {
            if (!reply || m_showsCaptures || asked.id() != m_list->chosen())
                return;
            m_pane->showFlow(reply->detail(), Seconds(reply->span_s()));
            m_hasData |= !reply->detail().flow().live() || reply->detail().points_size() >= 5;
        });
    m_flows->runWhileShown(this);
    m_detail->runWhileShown(this);
}

void PerformancePage::measure(const std::vector<std::uint64_t>& eids, const QString& uri)
{
    openProbeDialog(m_client, eids, uri, window(), [this](std::uint64_t id) { Q_EMIT m_navigator.showFlow(id); });
}

void PerformancePage::openCaptures(const QStringList& paths)
{
    openCapturesDialog(m_client, m_analyzer, paths, this, [this](const api::Analysis& analysis) {
        m_analysis = analysis;
        m_captured->show();
        m_live->show();
        showSource(true);
    });
}

void PerformancePage::showSource(bool isCaptures)
{
    const bool showedCaptures = m_showsCaptures;
    m_showsCaptures = isCaptures;
    if (showedCaptures || isCaptures) // The two number their flows apart.
        m_list->setFlows({});
    if (isCaptures)
        m_captured->setChecked(true);
    else
        m_live->setChecked(true);
    QStringList warnings;
    if (isCaptures) {
        std::vector<api::Flow> flows;
        for (const api::FlowDetail& detail : m_analysis.flows())
            flows.push_back(detail.flow());
        for (const std::string& warning : m_analysis.warnings())
            warnings << views::shown(warning);
        showFlows(std::move(flows));
    }
    setOrHide(m_note, warnings.join('\n'));
    m_flows->refresh();
}

void PerformancePage::showFlows(std::vector<api::Flow> flows)
{
    m_stack->setCurrentIndex(flows.empty() ? 0 : 1);
    m_list->setFlows(std::move(flows));
    enableActions();
}

void PerformancePage::showChosen()
{
    for (const api::FlowDetail& detail : m_analysis.flows()) {
        if (m_showsCaptures && detail.flow().id() == m_list->chosen())
            m_pane->showFlow(detail, {});
    }
    m_detail->refresh();
}

void PerformancePage::enableActions()
{
    const std::vector<api::Flow> flows = m_list->selected();
    m_stop->setEnabled(std::ranges::any_of(flows, [](const api::Flow& flow) { return flow.probe().running(); }));
    m_resume->setEnabled(
        std::ranges::any_of(flows, [](const api::Flow& flow) { return flow.has_probe() && !flow.probe().running(); }));
    m_device->setEnabled(flows.size() == 1 && !flows.front().eid().empty());
    m_remove->setEnabled(!flows.empty() && !m_showsCaptures);
}

void PerformancePage::control(api::ControlFlows::Action action)
{
    api::ControlFlows request;
    request.set_action(action);
    for (const api::Flow& flow : m_list->selected()) {
        if (flow.has_probe() || action == api::ControlFlows::REMOVE)
            request.add_ids(flow.id());
    }
    m_client.call(request, this, [this](const auto& reply) {
        setOrHide(m_note, reply ? QString() : printable(reply.error().message));
    });
}

void PerformancePage::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(event->mimeData()->hasUrls() &&
                       std::ranges::all_of(event->mimeData()->urls(), &QUrl::isLocalFile));
}

void PerformancePage::dropEvent(QDropEvent* event)
{
    QStringList paths;
    for (const QUrl& url : event->mimeData()->urls())
        paths << url.toLocalFile();
    openCaptures(paths);
}

} // namespace meshdeck::ui
