#include "ui/devices/devices_page.h"

#include "models/base/eid_filter.h"
#include "models/views/display.h"
#include "ui/devices/device_dialog.h"
#include "ui/devices/device_pane.h"
#include "ui/devices/device_table_view.h"
#include "ui/widgets/icons.h"

#include "ui/commands/device_actions.h"
#include "ui/commands/job_list_dialog.h"
#include "ui/devices/import_dialog.h"
#include "ui/devices/inventory_menus.h"
#include "ui/fields/fields_dialog.h"
#include "ui/incidents/silence_dialogs.h"
#include <QApplication>
#include <QClipboard>
#include <QDropEvent>
#include <QFileDialog>
#include <QHeaderView>
#include <QMenu>
#include <QMimeData>
#include <QSplitter>
#include <QStackedWidget>

namespace meshdeck::ui {
namespace {

enum ListState { Rows, NoDevices, NoMatch };

const QRegularExpression& stateTerm()
{
    static const QRegularExpression term(R"((?:^|\s)(state:\S*))", QRegularExpression::CaseInsensitiveOption);
    return term;
}

} // namespace

DevicesPage::DevicesPage(api::Client& client, Navigator& navigator)
    : Page("devices", tr("Devices")), m_client(client), m_navigator(navigator), m_table(new DeviceTableView(client)),
      m_count(label({}, "muted")), m_error(paragraph({}, "error")), m_filterError(paragraph({}, "error"))
{
    makeActions();
    auto* close = new QAction(icon("close"), tr("Close"), this);
    close->setShortcut(Qt::Key_Escape);
    close->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(close);
    connect(close, &QAction::triggered, this, [this] { m_table->selected().setEids({}); });
    m_pane = new DevicePane(
        client, m_forOne + QList{m_showInMesh, m_commands->named("showOnMap"), m_commands->named("firmware"), close});
    connect(m_pane, &DevicePane::deviceShown, this, &DevicesPage::enableMeshAction);

    auto* splitter = new QSplitter;
    splitter->setHandleWidth(space::m);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(makeList());
    splitter->addWidget(m_pane);
    splitter->setStretchFactor(0, 1);
    m_count->setObjectName("count");
    m_filterError->setObjectName("filterError");
    QVBoxLayout* layout = column({makeToolbar(), m_filterError, m_error, splitter}, space::s);
    layout->setStretch(3, 1);
    setLayout(layout);
    setFocusProxy(m_table);
    m_error->hide();
    m_filterError->hide();

    views::DeviceListModel& devices = m_table->devices();
    devices.query().runWhileShown(this);
    connect(&devices, &views::DeviceListModel::updated, this, &DevicesPage::showCounts);
    connect(&devices, &views::DeviceListModel::updated, this, &DevicesPage::openOnlyHit, Qt::QueuedConnection);
    connect(&devices, &views::DeviceListModel::failed, this, [this](const QString& why) {
        setOrHide(m_filterError, m_client.isConnected() ? printable(why) : QString());
    });
    connect(&m_table->selected(), &views::DeviceSelection::devicesChanged, this, &DevicesPage::showSelection);
    connect(&navigator, &Navigator::searched, this, &DevicesPage::setFilter);
    connect(&navigator, &Navigator::showDevices, this, [this](const QString& filter) {
        if (filter.startsWith("eid:") && filter == m_table->devices().filter()) { // The same link once more.
            m_opensOnlyHit = true;
            openOnlyHit();
        }
    });
    connect(&navigator, &Navigator::selectDevices, this, &DevicesPage::selectDevices);
    connect(&navigator, &Navigator::importDevices, this, &DevicesPage::chooseInventory);
    connect(&navigator, &Navigator::addDevice, this, [this] { openDialog({}); });
    connect(&client, &api::Client::connectionChanged, close, &QAction::trigger);
    setFilter({});
}

void DevicesPage::makeActions()
{
    const auto make = [this](const char* name, const QString& text, const QKeySequence& keys, const auto& run) {
        QAction* action = makeAction(this, name, name, text, run);
        action->setShortcut(keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        return action;
    };
    QAction* ask = make("refresh", tr("Read the present values"), Qt::Key_F5, [this] { m_pane->readLive(); });
    QAction* edit = make("edit", tr("Edit…"), Qt::Key_F2, [this] {
        if (const auto device = m_pane->device())
            openDialog(device);
    });
    m_showInMesh = make("mesh", tr("Show in the mesh"), {}, [this] {
        const api::Device device = m_pane->device().value_or(api::Device());
        Q_EMIT m_navigator.showInMesh(device.pan_number(), toText(device.eid()));
    });
    QAction* rows = make("copy", tr("Copy rows"), QKeySequence::Copy, [this] { copyRows(); });
    QAction* eids =
        make("copy", tr("Copy EIDs"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, [this] { copyEids(selectedEids()); });
    QAction* remove =
        make("remove", tr("Remove from the inventory…"), QKeySequence::Delete, [this] { removeSelected(); });
    QAction* silence = makeAction(this, "silence", "events", tr("Silence…"), [this] { silenceSelected(); });
    m_forOne = {ask, edit};
    m_forAny = {rows, eids, silence, remove};
    for (QAction* action : m_forOne) { // These also work from the pane.
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        addAction(action);
    }

    m_commands = new DeviceActions(m_client, m_navigator, [this] { return selectedEids(); }, this);
    m_commands->addTo(DeviceActions::Show, m_showInMesh);
    m_commands->addTo(DeviceActions::Manage, silence);
    m_commands->addTo(DeviceActions::Manage, remove);
    m_table->addActions(QList{edit, rows, eids} + m_commands->entries());
    m_table->setContextMenuPolicy(Qt::ActionsContextMenu);
}

QWidget* DevicesPage::makeToolbar()
{
    QHBoxLayout* bar = row({}, space::xs);
    const auto addChip = [&](const QString& text, const QIcon& mark, const QString& term) {
        QPushButton* chip = button(text, qPrintable("chip-" + term), "chip");
        m_chips[term] = chip;
        chip->setIcon(mark);
        chip->setCheckable(true);
        bar->addWidget(chip);
        connect(chip, &QPushButton::clicked, this, [this, chip, term] {
            chip->setChecked(true);
            const QString rest = QString(m_table->devices().filter()).remove(stateTerm()).trimmed();
            Q_EMIT m_navigator.showDevices((term + ' ' + rest).trimmed());
        });
    };
    addChip(tr("All"), {}, {});
    for (const auto state : {api::Device::UP, api::Device::REGISTERING, api::Device::DOWN, api::Device::UNHEARD})
        addChip(views::stateName(state), stateIcon(state), views::stateFilter(state));

    m_actionsButton = menuButton(tr("Actions"), "actions", new QMenu(this));
    m_actionsButton->menu()->addActions(m_table->actions());
    QPushButton* commands = button(tr("Queue"), "commands");
    commands->setToolTip(tr("Commands that wait, and those that are done"));
    connect(commands, &QPushButton::clicked, this, [this] { (new JobListDialog(m_client, this))->open(); });
    QPushButton* add = button(tr("Add…"), "addDevice");
    add->setIcon(icon("add"));
    add->setShortcut(QKeySequence::New);
    connect(add, &QPushButton::clicked, this, [this] { openDialog({}); });
    bar->addWidget(
        menuButton(tr("Views"), "views",
                   makeViewsMenu(m_client, m_navigator, [this] { return m_table->devices().filter(); }, this)));
    QPushButton* fields = button(tr("Fields"), "editFields");
    fields->setToolTip(tr("Make a column of any value that devices report"));
    connect(fields, &QPushButton::clicked, this, [this] { openFieldsDialog(m_client, this); });
    bar->addWidget(fields);
    bar->addStretch(1);
    for (QWidget* control : std::initializer_list<QWidget*>{m_actionsButton, commands, makeInventoryButton(), add})
        bar->addWidget(control);
    return widgetOf(bar);
}

QWidget* DevicesPage::makeInventoryButton()
{
    auto* menu = new QMenu(this);
    menu->addAction(tr("Import…"), Qt::CTRL | Qt::Key_I, this, &DevicesPage::chooseInventory);
    menu->addAction(tr("Export this view…"), Qt::CTRL | Qt::Key_E, this, &DevicesPage::exportView);
    setAcceptDrops(true);
    return menuButton(tr("File"), "csv", menu);
}

void DevicesPage::chooseInventory()
{
    const QString path = QFileDialog::getOpenFileName(
        this, tr("Import devices"), {}, tr("Inventories (*.csv *.tsv *.txt *.xlsx *.geojson *.json);;All files (*)"));
    if (!path.isEmpty())
        importInventory(path);
}

void DevicesPage::importInventory(const QString& path)
{
    auto* dialog = new ImportDialog(m_client, path, this);
    connect(dialog, &ImportDialog::devicesWanted, this, &DevicesPage::selectDevices);
    dialog->open();
}

void DevicesPage::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(event->mimeData()->urls().size() == 1 && event->mimeData()->urls().front().isLocalFile());
}

void DevicesPage::dropEvent(QDropEvent* event)
{
    event->setDropAction(Qt::CopyAction);
    const QString path = event->mimeData()->urls().front().toLocalFile();
    if (path.endsWith(".proto", Qt::CaseInsensitive))
        openSchemaDialog(m_client, path, this);
    else
        importInventory(path);
}

void DevicesPage::exportView()
{
    api::Selection devices;
    devices.set_filter(m_table->devices().shownQuery().filter());
    QString kind;
    QString path =
        QFileDialog::getSaveFileName(this, tr("Export %Ln device(s)", nullptr, m_table->devices().rowCount()),
                                     "devices.csv", "CSV (*.csv);;GeoJSON (*.geojson)", &kind);
    if (!path.isEmpty() && kind.startsWith("GeoJSON") && QFileInfo(path).suffix().isEmpty())
        path += ".geojson";
    if (!path.isEmpty())
        exportDevices(m_client, devices, path, this, [this](const auto& count) {
            setOrHide(m_error, count ? QString() : printable(count.error().message));
        });
}

QWidget* DevicesPage::makeList()
{
    QPushButton* connectDevices = button(tr("Connect my devices"), "connectDevices", "primary");
    QPushButton* clear = button(tr("Clear the filter"), "clearFilter");
    connect(connectDevices, &QPushButton::clicked, this, [this] { Q_EMIT m_navigator.showPage("overview"); });
    connect(clear, &QPushButton::clicked, this, [this] { Q_EMIT m_navigator.showDevices({}); });
    m_list = new QStackedWidget;
    m_list->addWidget(m_table);
    m_list->addWidget(new EmptyState(
        tr("No devices yet"),
        tr("Devices appear here when you admit them, add them by hand, or drop an inventory file on this page."),
        {connectDevices}));
    QPushButton* suggestion = button(tr("Search the inventory's addresses"), "suggestion", "primary");
    connect(suggestion, &QPushButton::clicked, this,
            [this] { Q_EMIT m_navigator.showDevices(m_table->devices().suggestion()); });
    connect(&m_table->devices(), &views::DeviceListModel::updated, this,
            [this, suggestion] { suggestion->setHidden(m_table->devices().suggestion().isEmpty()); });
    m_list->addWidget(
        new EmptyState(tr("No device matches"), tr("The list fills as soon as one does."), {clear, suggestion}));
    auto* card = new Card;
    card->body()->setContentsMargins(space::xs, 2, 2, 2);
    card->body()->setSpacing(0);
    card->body()->addWidget(m_list, 1);
    card->body()->addWidget(m_count);
    m_count->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_count->setContentsMargins(space::s, 2, space::s, space::xs);
    return card;
}

void DevicesPage::selectDevices(const std::vector<std::uint64_t>& eids)
{
    Q_EMIT m_navigator.showDevices(eidFilter(eids));
    m_table->selected().setEids({eids.begin(), eids.end()});
}

void DevicesPage::enterResults()
{
    setFocus();
    m_opensOnlyHit = true;
    openOnlyHit();
}

void DevicesPage::openOnlyHit()
{
    if (!m_opensOnlyHit || !m_table->devices().isCurrent())
        return;
    m_opensOnlyHit = false;
    if (m_table->devices().rowCount() == 1)
        m_table->selectRow(0);
}

std::optional<std::uint64_t> DevicesPage::subject() const
{
    const std::set<std::uint64_t>& eids = m_table->selected().eids();
    return eids.size() == 1 ? std::optional(*eids.begin()) : std::nullopt;
}

void DevicesPage::showSubject(std::uint64_t eid)
{
    m_table->selected().setEids({eid});
}

void DevicesPage::setFilter(const QString& filter)
{
    m_opensOnlyHit = filter.startsWith("eid:"); // A link to a device means to open it.
    m_table->selected().setEids({});
    m_table->scrollToTop();
    m_table->devices().setFilter(filter);
    const QString state = stateTerm().match(filter).captured(1).toLower();
    for (const auto& [term, chip] : m_chips)
        chip->setChecked(term == state);
}

void DevicesPage::showCounts()
{
    const views::DeviceListModel& devices = m_table->devices();
    const auto matching = static_cast<std::uint32_t>(devices.rowCount());
    if (devices.isCurrent())
        m_filterError->hide();
    m_list->setCurrentIndex(matching > 0 ? Rows : (devices.total() == 0 ? NoDevices : NoMatch));
    const QString total = tr("%Ln device(s)", nullptr, static_cast<int>(devices.total()));
    QString text = matching == devices.total() ? total : tr("%1 of %2").arg(formatCount(matching), total);
    if (const std::size_t selected = m_table->selected().eids().size(); selected > 1)
        text = tr("%1 selected · %2").arg(formatCount(selected), text);
    m_count->setText(text);
}

void DevicesPage::showSelection()
{
    const views::DeviceSelection& selection = m_table->selected();
    const std::size_t count = selection.isComplete() ? selection.eids().size() : 0;
    for (QAction* action : m_forOne)
        action->setEnabled(count == 1);
    for (QAction* action : m_forAny)
        action->setEnabled(count > 0);
    m_commands->setEnabled(count > 0);
    m_actionsButton->setEnabled(count > 0);
    if (count == 1)
        m_pane->showDevice({*selection.eids().begin()});
    m_pane->setVisible(count == 1);
    enableMeshAction();
    m_error->hide();
    if (m_table->devices().isCurrent())
        showCounts();
}

/// A device has a place in the mesh once it has reported its PAN.
void DevicesPage::enableMeshAction()
{
    const std::optional<api::Device> device = m_pane->device();
    m_showInMesh->setEnabled(!m_pane->isHidden() && device && device->has_pan_number());
}

void DevicesPage::openDialog(const std::optional<api::Device>& existing)
{
    auto* dialog = new DeviceDialog(m_client, existing, this);
    connect(dialog, &DeviceDialog::saved, this, [this](std::uint64_t eid) { m_table->selected().setEids({eid}); });
    dialog->open();
}

void DevicesPage::copyRows()
{
    api::ListDevices request = m_table->devices().shownQuery();
    const auto& eids = m_table->selected().eids();
    request.clear_filter();
    request.set_offset(0);
    request.set_limit(static_cast<std::uint32_t>(eids.size()));
    request.mutable_among()->Assign(eids.begin(), eids.end());
    m_client.call(request, this, [this](const Result<api::ListDevices::Reply>& reply) {
        if (!reply) {
            setOrHide(m_error, reply.error().message);
            return;
        }
        const QHeaderView& header = *m_table->horizontalHeader();
        const Instant now = wallClock();
        QStringList lines;
        for (const api::Device& device : reply->devices()) {
            QStringList cells;
            for (int position = 0; position < header.count(); ++position) {
                if (const int section = header.logicalIndex(position); !header.isSectionHidden(section))
                    cells << views::inertCell(m_table->devices().columnAt(section).textOf(device, now));
            }
            lines << cells.join('\t');
        }
        QApplication::clipboard()->setText(lines.join('\n'));
    });
}

std::vector<std::uint64_t> DevicesPage::selectedEids() const
{
    return {m_table->selected().eids().begin(), m_table->selected().eids().end()};
}

void DevicesPage::silenceSelected()
{
    const std::vector<std::uint64_t> eids = selectedEids();
    const views::DeviceListModel& shown = m_table->devices();
    if (std::ssize(eids) > mostEidsInFilter && std::ssize(eids) == shown.rowCount() && !shown.filter().isEmpty())
        openSilenceDialog(m_client, shown.filter(), this);
    else
        openSilenceDialog(m_client, eids, this);
}

void DevicesPage::removeSelected()
{
    askToRemove(m_client, selectedEids(), this, [this](const Result<>& removed) {
        if (removed)
            m_table->selected().setEids({});
        else
            setOrHide(m_error, removed.error().message);
    });
}

bool DevicesPage::hasData() const
{
    return m_table->devices().isCurrent();
}

} // namespace meshdeck::ui
