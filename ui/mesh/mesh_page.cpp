#include "ui/mesh/mesh_page.h"

#include "models/api/topics.h"
#include "models/base/eui64.h"
#include "models/base/signal_level.h"
#include "models/views/display.h"
#include "models/views/pan_format.h"
#include "ui/commands/device_actions.h"
#include "ui/mesh/mesh_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form.h"
#include "ui/widgets/icons.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QStackedWidget>

namespace meshdeck::ui {

MeshPage::MeshPage(api::Client& client, Navigator& navigator)
    : Page("mesh", tr("Mesh")), m_view(new MeshView), m_pans(comboBox("pan")),
      m_colours(comboBox("colours", {tr("By state"), tr("By link quality")})),
      m_facts(new FactView(FactView::Shape::Sections, {{}, {}}, "meshFacts")), m_stack(new QStackedWidget)
{
    m_pans->setAccessibleName("PAN");
    auto* canvas = new Card;
    canvas->body()->setContentsMargins(2, 2, 2, 2);
    canvas->body()->setSpacing(0);
    canvas->body()->addWidget(m_view);
    QVBoxLayout* full =
        column({makeToolbar(navigator), widgetOf(row({canvas, makeSide(client, navigator)}, space::m))});
    full->setStretch(1, 1);
    QPushButton* connectDevices = button(tr("Connect my devices"), "connectDevices", "primary");
    connect(connectDevices, &QPushButton::clicked, this, [&navigator] { Q_EMIT navigator.showPage("overview"); });
    m_stack->addWidget(new EmptyState(
        tr("No mesh yet"), tr("A PAN's routing tree appears here once its devices report their PAN and their parents."),
        {connectDevices}));
    m_stack->addWidget(widgetOf(full));
    setLayout(column({m_stack}));

    const auto request = [this]() -> std::optional<api::GetMesh> {
        api::GetMesh made;
        made.set_named(views::panReference(m_pan.value_or(0)));
        return m_pan ? std::optional(made) : std::nullopt;
    };
    m_query = views::LiveQuery::start<api::GetMesh>(
        client, {api::topic::devices, 1s}, this, request, [this](const api::GetMesh& asked, const auto& mesh) {
            m_hasData = mesh && m_pan && asked.named() == views::panReference(*m_pan);
            if (m_hasData)
                m_view->setMesh(*mesh);
        });
    m_query->runWhileShown(this);
    views::LiveQuery::start<api::ListPans>(client, {api::topic::devices, 3s}, this, [this](const auto& reply) {
        showPans(reply);
    })->runWhileShown(this);
    connect(m_view, &MeshView::selectionChanged, this, &MeshPage::showFacts);
    connect(m_pans, &QComboBox::activated, this, [this] {
        m_pan = m_pans->currentData().toInt();
        m_view->fit();
        m_query->refresh();
    });
    connect(&navigator, &Navigator::showInMesh, this, [this, &navigator](std::int32_t pan, const QString& eid) {
        m_pan = pan;
        m_view->fit();
        m_view->select(eid);
        Q_EMIT navigator.showPage(objectName());
    });
}

QWidget* MeshPage::makeToolbar(Navigator& navigator)
{
    QPushButton* onMap = button(tr("Show on the map"), "showOnMap");
    QLineEdit* find = lineEdit("find", {}, tr("Find a name or EID in this PAN"));
    QLabel* found = label({}, "muted");
    QPushButton* out = button("−", "zoomOut");
    QPushButton* in = button("+", "zoomIn");
    QPushButton* fit = button(tr("Fit"), "fit");
    out->setAccessibleName(tr("Zoom out"));
    in->setAccessibleName(tr("Zoom in"));
    find->setFixedWidth(240);
    m_pans->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(onMap, &QPushButton::clicked, this,
            [this, &navigator] { Q_EMIT navigator.showPanOnMap(m_pan.value_or(0)); });
    connect(m_colours, &QComboBox::currentIndexChanged, m_view, &MeshView::setByQuality);
    connect(m_colours, &QComboBox::currentIndexChanged, this, &MeshPage::showFacts);
    connect(find, &QLineEdit::textChanged, this, [this, found](const QString& text) {
        const int matches = m_view->search(text);
        found->setText(text.isEmpty() ? QString() : tr("%1 found").arg(QLocale().toString(matches)));
    });
    connect(find, &QLineEdit::returnPressed, m_view, &MeshView::selectNextMatch);
    connect(out, &QPushButton::clicked, this, [this] { m_view->zoomBy(1 / 1.6); });
    connect(in, &QPushButton::clicked, this, [this] { m_view->zoomBy(1.6); });
    connect(fit, &QPushButton::clicked, m_view, &MeshView::fit);
    return widgetOf(row({m_pans, m_colours, find, found, nullptr, onMap, out, in, fit}));
}

QLineEdit* MeshPage::ownSearch() const
{
    return findChild<QLineEdit*>("find");
}

QWidget* MeshPage::makeSide(api::Client& client, Navigator& navigator)
{
    const auto selectedEid = [this] {
        return m_view->selected() < 0 ? QString() : toText(m_view->mesh().nodes(m_view->selected()).eid());
    };
    const auto* actions = new DeviceActions(
        client, navigator,
        [selectedEid] {
            return Eui64::parse(selectedEid())
                .map([](Eui64 eid) { return std::vector{eid.value}; })
                .value_or(std::vector<std::uint64_t>());
        },
        this);
    m_view->addActions(actions->entries());
    actions->setEnabled(false);
    connect(m_view, &MeshView::selectionChanged, actions,
            [this, actions] { actions->setEnabled(m_view->selected() >= 0); });
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
    QPushButton* open = button(tr("Open"), "openDevice");
    QPushButton* fold = button(tr("Fold"), "fold");
    QPushButton* more = menuButton(tr("Actions"), "actions", new QMenu(this));
    more->menu()->addActions(actions->entries());
    connect(open, &QPushButton::clicked, this,
            [&navigator, selectedEid] { Q_EMIT navigator.showDevices("eid:" + selectedEid()); });
    connect(fold, &QPushButton::clicked, m_view, &MeshView::toggleSelected);
    connect(m_view, &MeshView::selectionChanged, fold, [this, fold] {
        const auto spot = m_view->selected() < 0 ? views::MeshLayout::Spot()
                                                 : m_view->layout().spots[static_cast<std::size_t>(m_view->selected())];
        fold->setEnabled(spot.descendants > 0);
        fold->setText(spot.isCollapsed ? tr("Unfold") : tr("Fold"));
    });
    m_nodeButtons = widgetOf(row({open, fold, more}));
    auto* side = new Card;
    side->setFixedWidth(300);
    side->body()->setContentsMargins(space::s, space::m, space::s, space::m);
    side->body()->addWidget(m_facts, 1);
    side->body()->addWidget(m_nodeButtons);
    return side;
}

void MeshPage::showPans(const api::ListPans::Reply& reply)
{
    int listed = 0;
    for (const api::Pan& pan : reply.pans()) {
        if (pan.devices() == 0)
            continue;
        if (listed == m_pans->count())
            m_pans->addItem({});
        m_pans->setItemText(listed, tr("PAN %1").arg(views::panTitle(pan)));
        m_pans->setItemData(listed++, pan.id());
    }
    while (m_pans->count() > listed)
        m_pans->removeItem(listed);
    m_pans->setCurrentIndex(std::max(m_pans->findData(m_pan.value_or(-1)), 0));
    m_stack->setCurrentIndex(listed > 0 ? 1 : 0);
    m_hasData |= listed == 0;
    if (listed > 0 && m_pan != m_pans->currentData().toInt()) {
        m_pan = m_pans->currentData().toInt();
        m_query->refresh();
    }
}

void MeshPage::showFacts()
{
    using D = api::Device;
    const api::GetMesh::Reply& mesh = m_view->mesh();
    const bool byQuality = m_colours->currentIndex() == 1;
    std::map<D::State, std::uint32_t> counts;
    for (int node = 0; node < mesh.nodes_size(); ++node)
        ++counts[m_view->lookOf(node)];
    const std::map<D::State, QString> qualities{{D::UP, tr("Good")},
                                                {D::REGISTERING, tr("Below %1").arg(fairSignal)},
                                                {D::DOWN, tr("Below %1").arg(weakSignal)},
                                                {D::UNHEARD, tr("Unknown")}};
    const bool isCut = std::cmp_less(mesh.nodes_size(), mesh.devices());
    std::vector<views::Fact> sections{
        {{isCut ? tr("The first %1 of %2 devices")
                      .arg(formatCount(static_cast<std::uint64_t>(mesh.nodes_size())), formatCount(mesh.devices()))
                : tr("%Ln device(s)", nullptr, mesh.nodes_size())}}};
    for (const D::State look : {D::UP, D::REGISTERING, D::DOWN, D::UNHEARD}) {
        if (byQuality || look != D::UNHEARD)
            sections[0].children.push_back(
                {{byQuality ? qualities.at(look) : views::stateName(look), formatCount(counts[look])}, {}, {}, look});
    }
    m_nodeButtons->setVisible(m_view->selected() >= 0);
    if (m_view->selected() >= 0) {
        const api::GetMesh::Node& node = mesh.nodes(m_view->selected());
        const views::MeshLayout::Spot& spot = m_view->layout().spots[static_cast<std::size_t>(m_view->selected())];
        sections.push_back({{views::shown(node.name().empty() ? node.eid() : node.name())},
                            {},
                            {{{tr("EID"), toText(node.eid())}},
                             {{tr("State"), views::stateName(node.state())}},
                             {{tr("Hops"), QString::number(spot.hops)}},
                             {{tr("Relays for"), tr("%Ln device(s)", nullptr, static_cast<int>(spot.descendants))}},
                             {{tr("RSSI"), node.has_rssi() ? tr("%1 dBm").arg(node.rssi()) : QString()}},
                             {{tr("Path ETX"), node.has_path_etx() ? views::etxText(node.path_etx()) : QString()},
                              views::etxExplanation()}}});
    }
    m_facts->setFacts(sections);
}

} // namespace meshdeck::ui
