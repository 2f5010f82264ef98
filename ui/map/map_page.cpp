#include "ui/map/map_page.h"

#include "models/api/topics.h"
#include "models/base/eid_filter.h"
#include "models/base/text.h"
#include "models/geo/messages.h"
#include "models/views/live_query.h"
#include "models/views/map_format.h"
#include "ui/basemap/sources_menu.h"
#include "ui/map/area_dialogs.h"
#include "ui/map/colour_box.h"
#include "ui/map/device_mover.h"
#include "ui/map/focus_panel.h"
#include "ui/map/map_buttons.h"
#include "ui/map/map_legend.h"
#include "ui/map/map_selection.h"
#include "ui/map/map_tools.h"
#include "ui/map/map_view.h"
#include "ui/map/selection_panel.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

#include <QDropEvent>
#include <QFileInfo>
#include <QMimeData>

namespace meshdeck::ui {

MapPage::MapPage(api::Client& client, Navigator& navigator, MapSources& sources)
    : Page("map", tr("Map")), m_client(client), m_navigator(navigator), m_sources(sources),
      m_view(new MapView(sources)), m_selection(new MapSelection(client, this)),
      m_tools(new MapTools(*m_view, *m_selection)), m_replay(new ReplayBar(client)),
      m_focus(new FocusPanel(client, navigator, *m_view, *m_replay)),
      m_selected(new SelectionPanel(client, navigator, *m_selection)), m_mover(new DeviceMover(client)),
      m_legend(new MapLegend), m_colours(new ColourBox(client)), m_count(label({}, "muted")),
      m_unplaced(button({}, "withoutPosition", "chip")), m_problems(paragraph({}, "error"))
{
    m_count->setObjectName("mapCount");
    m_problems->setObjectName("mapProblems");
    QVBoxLayout* layout =
        column({makeToolbar(), m_problems, widgetOf(row({makeCanvas(), makeSide()}, space::m)), m_replay}, space::s);
    layout->setStretch(2, 1);
    setLayout(layout);
    setFocusProxy(m_view);
    setAcceptDrops(true);
    m_problems->hide();
    m_unplaced->hide();

    m_query = views::LiveQuery::start<api::GetMap>(
        client, {api::topic::devices, 500ms, 10s}, this, [this] { return request(); },
        [this](const auto& asked, const auto& reply) { take(asked, reply); });
    m_query->runWhileShown(this);
    addMapActions();
    connectParts();
    followNavigator();
}

QWidget* MapPage::makeToolbar()
{
    QPushButton* replay = button(tr("Replay"), "replay");
    QPushButton* areas = button(tr("Areas"), "areas");
    connect(replay, &QPushButton::clicked, m_replay, qOverload<>(&ReplayBar::open));
    connect(areas, &QPushButton::clicked, this,
            [this] { openAreaList(m_client, [this](const QString& filter) { showMatches(filter); }, this); });
    connect(m_unplaced, &QPushButton::clicked, this,
            [this] { Q_EMIT m_navigator.showDevices((m_filter + " position:no").trimmed()); });
    m_count->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_count->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QHBoxLayout* bar = row({makeToolButtons(*m_tools, *m_view), m_colours, m_count, m_unplaced, replay, areas,
                            menuButton(tr("Base map"), "sources", makeSourcesMenu(m_sources, this))});
    bar->setStretch(2, 1);
    return widgetOf(bar);
}

QWidget* MapPage::makeCanvas()
{
    addZoomButtons(*m_view, [this] {
        m_fitting = Fitting::Yes;
        m_query->refresh();
    });
    auto* card = new Card;
    card->body()->setContentsMargins(2, 2, 2, 2);
    card->body()->setSpacing(0);
    card->body()->addWidget(m_view);
    return card;
}

QWidget* MapPage::makeSide()
{
    QPushButton* inventory = button(tr("To the devices"), "toDevices", "primary");
    connect(inventory, &QPushButton::clicked, this, [this] { Q_EMIT m_navigator.showPage("devices"); });
    m_noPositions = widgetOf(column(
        {paragraph(tr("No positions yet"), "heading"),
         paragraph(tr("Devices appear here once you import an inventory with the columns lat and lng.")), inventory}));
    m_noPositions->hide();
    QVBoxLayout* parts = column({m_noPositions, m_focus, m_legend, m_selected, m_mover, nullptr}, space::xl);
    parts->setContentsMargins(space::m, space::s, space::m, space::s);
    auto* side = new Card;
    side->setFixedWidth(264);
    side->body()->setContentsMargins(2, 2, 2, 2);
    side->body()->setSpacing(0);
    side->body()->addWidget(scrolling(parts));
    return side;
}

void MapPage::addMapActions()
{
    QAction* moveHere = makeAction(this, "moveHere", "pointer", tr("Move it here"), [this] {
        m_mover->moveDevice(m_selection->eids().front(), m_view->viewport().positionAt(m_view->pointer()));
    });
    moveHere->setShortcut(Qt::CTRL | Qt::Key_M);
    moveHere->setShortcutContext(Qt::WidgetShortcut);
    moveHere->setEnabled(false);
    connect(m_selection, &MapSelection::changed, moveHere,
            [this, moveHere] { moveHere->setEnabled(m_selection->eids().size() == 1); });
    m_view->setMenu(QList{moveHere, m_mover->undoAction()} + m_selected->deviceActions());
}

void MapPage::connectParts()
{
    const auto refresh = [this] {
        m_isCurrent = false;
        m_query->refresh();
    };
    connect(m_view, &MapView::moved, this, refresh);
    connect(m_mover, &DeviceMover::deviceMoved, this, refresh);
    connect(m_colours, &QComboBox::currentIndexChanged, this, refresh);
    connect(m_replay, &ReplayBar::timeChanged, this, [this, refresh] {
        // Only states and waves have a past here.
        m_colours->setEnabled(!m_replay->time());
        if (m_replay->time() && m_colours->field() != "wave")
            m_colours->setField("state");
        refresh();
    });
    connect(m_focus, &FocusPanel::rolloutChanged, this, [this, refresh] {
        m_colours->offerWaves(m_focus->rollout().has_value());
        refresh();
    });
    connect(m_tools, &MapTools::deviceDropped, m_mover, &DeviceMover::moveDevice);
    connect(&m_client, &api::Client::connectionChanged, this,
            [this] { m_fitting = std::max(m_fitting, Fitting::IfNoneInView); });

    connect(m_selection, &MapSelection::changed, this, [this] { showError({}); });
    connect(m_selection, &MapSelection::failed, this, &MapPage::showError);
    connect(m_selected, &SelectionPanel::failed, this, &MapPage::showError);
    connect(m_mover, &DeviceMover::failed, this, &MapPage::showError);
    connect(m_focus, &FocusPanel::failed, this, &MapPage::showError);
    connect(&m_sources, &MapSources::layersChanged, this, &MapPage::showProblems);
    connect(&m_view->baseMap(), &tiles::TileCache::statusChanged, this, &MapPage::showProblems, Qt::QueuedConnection);
}

void MapPage::followNavigator()
{
    connect(&m_navigator, &Navigator::searched, this, &MapPage::setFilter);
    connect(&m_navigator, &Navigator::showOnMap, this, &MapPage::showDevices);
    connect(&m_navigator, &Navigator::showPanOnMap, this,
            [this](std::int32_t pan) { showMatches(QString("pan_number:%1").arg(pan)); });
    connect(&m_navigator, &Navigator::showIncidentOnMap, this, [this](std::uint64_t id) {
        showMatches({});
        m_fitting = Fitting::No;
        m_colours->setField("state");
        m_focus->showIncident(id);
    });
    connect(&m_navigator, &Navigator::showRolloutOnMap, this, [this](std::uint32_t id) {
        showMatches({});
        m_focus->showRollout(id);
    });
}

api::GetMap MapPage::request() const
{
    const geo::Viewport viewport = m_view->destination();
    api::GetMap made;
    made.set_filter(m_filter.toStdString());
    *made.mutable_view() = geo::toMessage(viewport.boundsOf(viewport.rect()));
    made.set_zoom(static_cast<std::uint32_t>(qRound(viewport.zoom())));
    made.set_colour_by(m_colours->field().toStdString());
    made.set_rollout(m_focus->rollout().value_or(0));
    if (const std::optional<Instant> time = m_replay->time())
        made.set_at_ms(unixMillis(*time));
    return made;
}

void MapPage::take(const api::GetMap& asked, const Result<api::GetMap::Reply>& reply)
{
    m_queryError = reply || !m_client.isConnected() ? QString() : reply.error().message;
    if (reply) {
        m_view->setMap(*reply);
        m_legend->setMap(*reply, asked.colour_by() == "state");
        showCounts(*reply);
        m_isCurrent = asked.SerializeAsString() == request().SerializeAsString();
        if (m_isCurrent)
            fitIfDue(*reply);
        Q_EMIT refreshed(asked);
    }
    showProblems();
}

void MapPage::fitIfDue(const api::GetMap::Reply& map)
{
    if (!map.has_extent())
        return;
    const bool isEmpty = map.clusters().empty() && map.markers().empty();
    if (m_fitting == Fitting::Yes || (m_fitting == Fitting::IfNoneInView && isEmpty))
        m_view->fit(geo::fromMessage(map.extent()));
    m_fitting = Fitting::No;
}

void MapPage::showCounts(const api::GetMap::Reply& map)
{
    const std::uint32_t placed = map.matching() - map.without_position();
    m_count->setText(tr("%Ln device(s) on the map", nullptr, static_cast<int>(placed)));
    m_unplaced->setText(tr("%1 without a position").arg(formatCount(map.without_position())));
    m_unplaced->setVisible(map.without_position() > 0);
    m_noPositions->setVisible(placed == 0 && m_filter.isEmpty());
}

void MapPage::showProblems()
{
    const api::GetMap::Reply& map = m_view->devices().map();
    QStringList problems{m_queryError, m_actionError, m_view->baseMap().problem()};
    const auto checkCoverage = [&](const QString& path, const std::optional<geo::Bounds>& covered) {
        if (covered && map.has_extent())
            problems << views::swapWarning(QFileInfo(path).fileName(), *covered, geo::fromMessage(map.extent()));
    };
    checkCoverage(m_sources.baseMap().path, m_view->baseMap().tileSet().value_or(tiles::TileSet()).bounds);
    for (const LayerFile& file : m_sources.layers()) {
        if (file.isShown && file.layer)
            checkCoverage(file.path, file.layer->bounds);
        else if (file.isShown)
            problems << file.problem;
    }
    problems.removeAll(QString());
    std::ranges::transform(problems, problems.begin(), printable);
    setOrHide(m_problems, problems.join('\n'));
}

void MapPage::showError(const QString& why)
{
    m_actionError = why;
    showProblems();
}

void MapPage::setFilter(const QString& filter)
{
    m_filter = filter;
    m_fitting = std::max(m_fitting, Fitting::IfNoneInView);
    m_isCurrent = false;
    m_selection->setFilter(filter);
    m_replay->setFilter(filter);
    m_query->refresh();
}

void MapPage::showMatches(const QString& filter)
{
    m_focus->leave();
    m_selection->clear();
    Q_EMIT m_navigator.search(filter);
    Q_EMIT m_navigator.showPage(objectName());
    m_fitting = Fitting::Yes;
    m_query->refresh();
    setFocus();
}

void MapPage::showDevices(const std::vector<std::uint64_t>& eids)
{
    showMatches({}); // Their neighbours are what a map adds.
    m_fitting = Fitting::No;
    m_selection->select(eids);

    const std::size_t stride = eids.size() / mostEidsInFilter + 1;
    std::vector<std::uint64_t> sample;
    for (std::size_t index = 0; index < eids.size(); index += stride)
        sample.push_back(eids[index]);
    api::GetMap extent;
    extent.set_filter(eidFilter(sample).toStdString());
    m_client.call(extent, this, [this](const Result<api::GetMap::Reply>& reply) {
        if (reply && reply->has_extent()) {
            m_view->fit(geo::fromMessage(reply->extent()));
        } else {
            m_fitting = Fitting::Yes;
            m_query->refresh();
        }
    });
}

void MapPage::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(event->mimeData()->urls().size() == 1 && event->mimeData()->urls().front().isLocalFile());
}

void MapPage::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    const QString path = event->mimeData()->urls().front().toLocalFile();
    if (path.endsWith(".mbtiles", Qt::CaseInsensitive)) {
        m_sources.useMapFile(path);
        return;
    }
    m_sources.addLayer(path, this,
                       [this](const Result<>& added) { showError(added ? QString() : added.error().message); });
}

bool MapPage::hasData() const
{
    return m_isCurrent && (m_view->isComplete() || !m_view->baseMap().problem().isEmpty());
}

} // namespace meshdeck::ui
