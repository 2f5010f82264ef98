#include "ui/map/selection_panel.h"

#include "models/api/topics.h"
#include "models/views/display.h"
#include "models/views/incident_format.h"
#include "models/views/live_query.h"
#include "ui/commands/device_actions.h"
#include "ui/devices/inventory_menus.h"
#include "ui/incidents/silence_dialogs.h"
#include "ui/map/area_dialogs.h"
#include "ui/map/map_selection.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

#include <QFileDialog>
#include <QMenu>

namespace meshdeck::ui {

SelectionPanel::SelectionPanel(api::Client& client, Navigator& navigator, MapSelection& selection)
    : m_client(client), m_selection(selection), m_title(paragraph({}, "heading")), m_details(paragraph())
{
    m_title->setObjectName("selectionTitle");
    m_details->setObjectName("selectionDetails");
    m_details->setTextInteractionFlags(Qt::TextSelectableByMouse);
    makeActions(navigator);
    QPushButton* actions = menuButton(tr("Actions"), "actions", new QMenu(this));
    actions->menu()->addActions(m_actions);
    QPushButton* list = button(tr("In the list"), "showList");
    connect(list, &QPushButton::clicked, m_actions.front(), &QAction::trigger);
    m_buttons = widgetOf(row({actions, list}));
    setLayout(column({m_title, m_details, m_buttons, actionButton(m_saveArea)}, space::s));

    const auto request = [this]() -> std::optional<api::ListDevices> {
        if (m_selection.eids().size() != 1)
            return std::nullopt;
        api::ListDevices made;
        made.add_among(m_selection.eids().front());
        made.set_limit(1);
        return made;
    };
    m_query = views::LiveQuery::start<api::ListDevices>(
        client, {api::topic::devices, 1s}, this, request, [this](const api::ListDevices& asked, const auto& reply) {
            if (reply && !reply->devices().empty() && m_selection.eids() == std::vector{asked.among(0)})
                showDevice(reply->devices(0));
        });
    m_query->runWhileShown(this);
    connect(&selection, &MapSelection::changed, this, &SelectionPanel::showSelection);
    showSelection();
}

void SelectionPanel::makeActions(Navigator& navigator)
{
    const auto make = [this](const char* name, const char* picture, const QString& text, const QKeySequence& keys,
                             const std::function<void()>& act) {
        QAction* action = makeAction(this, name, picture, text, act);
        action->setShortcut(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        return action;
    };
    m_actions << make("list", "devices", tr("Show in the list"), Qt::CTRL | Qt::Key_L,
                      [this, &navigator] {
                          if (const QString filter = m_selection.filter(); !filter.isEmpty())
                              Q_EMIT navigator.showDevices(filter);
                          else
                              Q_EMIT navigator.selectDevices(m_selection.eids());
                      })
              << make("copyEids", "copy", tr("Copy EIDs"), QKeySequence::Copy, [this] { copyEids(m_selection.eids()); })
              << make("export", "export", tr("Export as CSV…"), {}, [this] { exportSelection(); })
              << make("silence", "events", tr("Silence…"), {}, [this] {
                     if (m_selection.sketch())
                         openSilenceDialog(m_client, m_selection.filter(), this);
                     else
                         openSilenceDialog(m_client, m_selection.eids(), this);
                 });
    QAction* remove = make("remove", "remove", tr("Remove from the inventory…"), QKeySequence::Delete, [this] {
        askToRemove(m_client, m_selection.eids(), this, [this](const Result<>& removed) {
            if (removed)
                m_selection.clear();
            else
                Q_EMIT failed(removed.error().message);
        });
    });
    const auto* common = new DeviceActions(m_client, navigator, [this] { return m_selection.eids(); }, this);
    common->named("showOnMap")->setVisible(false);
    common->addTo(DeviceActions::Manage, remove);
    m_actions << common->entries();
    const auto enable = [this, common, remove] {
        common->setEnabled(!m_selection.eids().empty());
        remove->setEnabled(!m_selection.eids().empty());
    };
    connect(&m_selection, &MapSelection::changed, this, enable);
    enable();
    m_saveArea = makeAction(this, "saveArea", "add", tr("Save as an area…"), [this] {
        if (const std::optional<views::Sketch>& sketch = m_selection.sketch())
            openSaveAreaDialog(m_client, sketch->ring(), this);
    });
}

void SelectionPanel::showSelection()
{
    const auto count = static_cast<int>(m_selection.eids().size());
    const bool isIdle = count == 0 && !m_selection.sketch();
    m_title->setVisible(!isIdle);
    m_title->setText(m_selection.isComplete() ? tr("%Ln device(s) selected", nullptr, count) : tr("Selecting…"));
    setOrHide(m_details,
              isIdle ? tr("Click a device, or select many with the box, the lasso or the radius.") : QString());
    m_buttons->setVisible(count > 0);
    m_saveArea->setVisible(m_selection.sketch().has_value());
    for (QAction* action : m_actions)
        action->setEnabled(count > 0);
    m_query->refresh();
}

void SelectionPanel::showDevice(const api::Device& device)
{
    constexpr std::size_t mostFacts = 7;
    m_title->setText(views::shown(device.name().empty() ? device.eid() : device.name()));
    QStringList lines{tr("Now: %1").arg(views::stateName(device))};
    const std::vector<views::Fact> facts = views::whereaboutsOf(device);
    for (std::size_t index = 1; index < std::min(facts.size(), mostFacts); ++index) // The first is the name.
        lines << facts[index].cells.join(": ");
    lines << QString()
          << (device.has_lat() ? tr("Drag it to correct its position.")
                               : tr("It has no position. Right-click where it stands, and choose “Move it here”."));
    setOrHide(m_details, lines.join('\n'));
}

void SelectionPanel::exportSelection()
{
    api::Selection devices;
    devices.mutable_eids()->Assign(m_selection.eids().begin(), m_selection.eids().end());
    const QString path = QFileDialog::getSaveFileName(this, tr("Export %Ln device(s)", nullptr, devices.eids_size()),
                                                      "devices.csv", "*.csv");
    if (!path.isEmpty())
        exportDevices(m_client, devices, path, this, [this](const auto& count) {
            if (!count)
                Q_EMIT failed(count.error().message);
        });
}

} // namespace meshdeck::ui
