#include "ui/pans/pans_page.h"

#include "models/api/topics.h"
#include "models/views/display.h"
#include "models/views/pan_format.h"
#include "ui/commands/history_panel.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/theme.h"

#include <QComboBox>
#include <QLineEdit>
#include <QStackedWidget>
#include <QTabWidget>

namespace meshdeck::ui {
namespace {

template <typename Request>
std::optional<Request> requestAbout(const std::optional<api::Pan>& pan)
{
    if (!pan)
        return std::nullopt;
    Request request;
    request.set_pan(views::panReference(pan->id()));
    return request;
}

std::vector<views::Fact> rowsOf(const google::protobuf::RepeatedPtrField<api::GetRelays::Relay>& relays)
{
    std::vector<views::Fact> rows;
    std::ranges::transform(relays, std::back_inserter(rows), views::relayRow);
    return rows;
}

} // namespace

PansPage::PansPage(api::Client& client, Navigator& navigator)
    : Page("pans", tr("PANs")), m_client(client), m_stack(new QStackedWidget),
      m_list(new FactView(FactView::Shape::Table, views::panColumns(), "panList")),
      m_facts(new FactView(FactView::Shape::Sections, {{}, {}}, "panFacts")),
      m_relays(new FactView(FactView::Shape::Table, views::relayColumns(), "relays")),
      m_weakLinks(new FactView(FactView::Shape::Table, views::relayColumns(), "weakLinks")),
      m_unregistered(new FactView(FactView::Shape::Table, views::unregisteredColumns(), "unregistered")),
      m_history(new HistoryPanel(client)), m_title(label({}, "heading")), m_warning(paragraph({}, "error"))
{
    auto* list = new Card;
    list->body()->addWidget(m_list, 1);
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    QVBoxLayout* full = column({list, makeDetail(navigator)}, space::m);
    full->setStretch(0, 1);
    full->setStretch(1, 2);
    QPushButton* connectDevices = button(tr("Connect my devices"), "connectDevices", "primary");
    m_stack->addWidget(new EmptyState(
        tr("No PAN yet"), tr("A PAN appears here once a device reports that it is in one."), {connectDevices}));
    m_stack->addWidget(widgetOf(full));
    setLayout(column({m_stack}));

    connect(connectDevices, &QPushButton::clicked, this, [&navigator] { Q_EMIT navigator.showPage("overview"); });
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (current.isValid() && current.row() < m_pans.pans_size())
                    showPan(m_pans.pans(current.row()));
            });
    connect(&navigator, &Navigator::showPan, this, [this, &navigator](std::int32_t panNumber) {
        Q_EMIT navigator.showPage(objectName());
        showSubject(static_cast<std::uint64_t>(panNumber));
    });
    followRelays();
    followUnregistered();
    views::LiveQuery::start<api::ListPans>(client, {api::topic::devices, 1s, 2s}, this, [this](const auto& reply) {
        showPans(reply);
    })->runWhileShown(this);
}

std::optional<std::uint64_t> PansPage::subject() const
{
    return m_shown ? std::optional(static_cast<std::uint64_t>(m_shown->id())) : std::nullopt;
}

void PansPage::showSubject(std::uint64_t panNumber)
{
    api::Pan wanted; // It stands in until the list has it.
    wanted.set_id(static_cast<std::int32_t>(panNumber));
    showPan(wanted);
    if (!m_pans.pans().empty())
        showPans(api::ListPans::Reply(m_pans));
}

QWidget* PansPage::makeDetail(Navigator& navigator)
{
    QPushButton* devices = button(tr("Devices"), "panDevices", "chip");
    QPushButton* mesh = button(tr("Show in the mesh"), "panMesh", "chip");
    QPushButton* settings = button(tr("Settings…"), "editPan");
    auto* tabs = new QTabWidget;
    tabs->addTab(m_relays, tr("Relays"));
    tabs->addTab(m_weakLinks, tr("Weak links"));
    tabs->addTab(m_unregistered, tr("Never registered"));
    tabs->addTab(m_history, tr("History"));
    m_facts->setFixedWidth(320);
    m_warning->setObjectName("panWarning");
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* card = new Card;
    card->header()->addWidget(m_title, 1);
    for (QPushButton* action : {devices, mesh, settings})
        card->header()->addWidget(action);
    card->body()->setSpacing(space::xs);
    card->body()->addWidget(m_warning);
    card->body()->addWidget(widgetOf(row({tabs, m_facts}, space::m)), 1);

    connect(devices, &QPushButton::clicked, this, [this, &navigator] {
        Q_EMIT navigator.showDevices(QString("pan_number:%1").arg(m_shown.value_or(api::Pan()).id()));
    });
    connect(mesh, &QPushButton::clicked, this,
            [this, &navigator] { Q_EMIT navigator.showInMesh(m_shown.value_or(api::Pan()).id(), {}); });
    connect(settings, &QPushButton::clicked, this, &PansPage::edit);
    for (FactView* view : {m_relays, m_weakLinks}) {
        connect(view, &FactView::activated, this, [this, view, &navigator](const QModelIndex& index) {
            const auto& ranked = view == m_relays ? m_ranking.relays() : m_ranking.weak_links();
            Q_EMIT navigator.showInMesh(m_shown.value_or(api::Pan()).id(), toText(ranked.at(index.row()).eid()));
        });
    }
    return card;
}

void PansPage::followRelays()
{
    const auto request = [this] { return requestAbout<api::GetRelays>(m_shown); };
    const auto take = [this](const api::GetRelays& asked, const Result<api::GetRelays::Reply>& reply) {
        if (!reply || !m_shown || asked.pan() != views::panReference(m_shown->id()))
            return;
        showRelays(*reply);
        m_hasData = true;
    };
    m_rankingQuery = views::LiveQuery::start<api::GetRelays>(m_client, {api::topic::devices, 2s}, this, request, take);
    m_rankingQuery->runWhileShown(this);
}

void PansPage::followUnregistered()
{
    const auto request = [this] { return requestAbout<api::ListUnregistered>(m_shown); };
    const auto take = [this](const api::ListUnregistered& asked, const Result<api::ListUnregistered::Reply>& reply) {
        if (!reply || !m_shown || asked.pan() != views::panReference(m_shown->id()))
            return;
        std::vector<views::Fact> rows;
        std::ranges::transform(reply->nodes(), std::back_inserter(rows), views::unregisteredRow);
        m_unregistered->setFacts(rows);
        m_unregistered->setPlaceholder(views::whyNoneUnregistered(*reply));
    };
    m_unregisteredQuery =
        views::LiveQuery::start<api::ListUnregistered>(m_client, {api::topic::devices, 5s}, this, request, take);
    m_unregisteredQuery->runWhileShown(m_unregistered);
}

void PansPage::showPans(const api::ListPans::Reply& reply)
{
    std::vector<views::Fact> rows;
    int current = 0;
    for (const api::Pan& pan : reply.pans()) {
        if (m_shown && pan.id() == m_shown->id())
            current = static_cast<int>(rows.size());
        rows.push_back(views::panRow(pan));
    }
    m_pans = reply;
    m_list->setFacts(rows);
    m_stack->setCurrentIndex(rows.empty() ? 0 : 1);
    if (rows.empty()) {
        m_hasData = true;
        return;
    }
    if (m_list->currentIndex().row() != current)
        m_list->setCurrentIndex(m_list->model()->index(current, 0));
    showPan(reply.pans(current));
}

void PansPage::showPan(const api::Pan& pan)
{
    const bool isOther = !m_shown || m_shown->id() != pan.id();
    m_shown = pan;
    m_title->setText(tr("PAN %1").arg(views::panTitle(pan)));
    setOrHide(m_warning, views::panWarning(pan));
    m_facts->setFacts(views::panFacts(pan));
    if (isOther) {
        showRelays({});
        m_rankingQuery->refresh();
        m_unregistered->setFacts({});
        m_unregisteredQuery->refresh();
        m_history->setSubject(requestAbout<api::GetHistory>(m_shown).value_or(api::GetHistory()));
    }
}

void PansPage::showRelays(const api::GetRelays::Reply& reply)
{
    m_ranking = reply;
    m_relays->setFacts(rowsOf(reply.relays()));
    m_weakLinks->setFacts(rowsOf(reply.weak_links()));
    const QString unknown = tr("The topology is unknown.");
    m_relays->setPlaceholder(reply.topology_unknown() ? unknown : tr("No device relays for another."));
    m_weakLinks->setPlaceholder(reply.topology_unknown() ? unknown : tr("No device reports a weak signal."));
}

void PansPage::edit()
{
    const api::Pan pan = m_shown.value_or(api::Pan());
    const QStringList radios{"auto", "50k", "150k", "lab"};
    auto* dialog = new FormDialog(tr("Settings of PAN %1").arg(views::panTitle(pan)), tr("Save"), this);
    const QLineEdit* name = dialog->addLine("name", tr("Name"), toText(pan.name()));
    QComboBox* radio = comboBox("radio", {tr("Not known"), "50 kbit/s", "150 kbit/s", tr("Wired or simulated")});
    radio->setCurrentIndex(static_cast<int>(radios.indexOf(toText(pan.radio()))));
    dialog->form().add(tr("Radio"), radio);
    const QLineEdit* budget = dialog->addLine("budget", tr("Budget"),
                                              pan.has_budget() ? QString::number(pan.budget()) : QString(), tr("None"));
    const QLineEdit* multicast =
        dialog->addLine("multicast", tr("Multicast"), toText(pan.multicast()), tr("As in the settings"));
    dialog->form().addWide(paragraph(tr("The budget is the packets a second that Meshdeck may cause here, answers "
                                        "included. On a radio, one multicast counts as 40.")));
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        api::SetPan request;
        request.set_pan(views::panReference(pan.id()));
        const auto set = [&](const char* key, const QString& value) {
            api::Setting& setting = *request.add_settings();
            setting.set_name(key);
            setting.set_value(value.toStdString());
        };
        set("name", name->text());
        set("radio", radios.value(radio->currentIndex()));
        set("budget", budget->text());
        set("multicast", multicast->text());
        dialog->send(m_client, request);
    });
    dialog->open();
}

} // namespace meshdeck::ui
