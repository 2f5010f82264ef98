#include "ui/dashboards/dashboards_page.h"

#include "models/api/field_topics.h"
#include "models/base/files.h"
#include "models/dashboards/dashboards.h"
#include "models/dashboards/layout.h"
#include "models/views/field_catalog.h"
#include "models/views/live_query.h"
#include "models/views/panel_format.h"
#include "ui/dashboards/panel_dialog.h"
#include "ui/dashboards/time_picker.h"
#include "ui/dashboards/wall_window.h"
#include "ui/fields/fields_dialog.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/files.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/save_dialog.h"

#include <QBuffer>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QStackedWidget>

namespace meshdeck::ui {
namespace {

constexpr QLatin1StringView chosenDashboardKey("dashboards/chosen");

api::SaveDashboard requestToSave(const api::Dashboard& dashboard)
{
    api::SaveDashboard request;
    *request.mutable_dashboard() = dashboard;
    return request;
}

} // namespace

DashboardsPage::DashboardsPage(api::Client& client, Navigator& navigator)
    : Page("dashboards", tr("Dashboards")), m_client(client), m_grid(new PanelGrid(client, navigator)),
      m_area(new QScrollArea), m_stack(new QStackedWidget), m_choice(comboBox("dashboardChoice")),
      m_remark(label({}, "muted")), m_error(paragraph({}, "error")),
      m_chosen(QSettings().value(chosenDashboardKey).toString())
{
    m_area->setWidgetResizable(true);
    m_area->setFocusPolicy(Qt::NoFocus);
    m_area->setWidget(m_grid);
    QPushButton* first = button(tr("Add a panel…"), "firstPanel", "primary");
    connect(first, &QPushButton::clicked, this, [this] { editPanel(-1); });
    m_stack->addWidget(m_area);
    m_stack->addWidget(new EmptyState(tr("This dashboard is empty"),
                                      tr("Add a panel, or pin a chart of another page with the pin above it."),
                                      {first}));
    m_remark->setObjectName("dashboardRemark");
    m_remark->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_remark->setFixedHeight(18);
    m_error->setObjectName("dashboardError");
    m_error->hide();
    QVBoxLayout* layout = column({makeToolbar(), m_error, m_remark, m_stack}, space::xs);
    layout->setStretch(3, 1);
    setLayout(layout);

    const SharedTime* time = &m_grid->time();
    connect(time, &SharedTime::changed, this, [this, time] { m_remark->setText(periodText(*time)); });
    connect(time, &SharedTime::pointerMoved, this, [this, time](std::optional<Instant> at, const QString& remark) {
        m_remark->setText(at ? remark : periodText(*time));
    });
    connect(m_grid, &PanelGrid::rearranged, this, [this] { save(m_grid->dashboard()); });
    connect(m_grid, &PanelGrid::editWanted, this, &DashboardsPage::editPanel);
    connect(m_grid, &PanelGrid::removalWanted, this, &DashboardsPage::removePanel);
    connect(m_choice, &QComboBox::activated, this, [this] { choose(m_choice->currentData().toString()); });
    connect(&navigator, &Navigator::showDashboardOnWall, this, [this](const QString& name) {
        choose(name);
        openWall();
    });
    views::LiveQuery::start<api::ListDashboards>(client, {api::topic::dashboards}, this,
                                                 [this](const auto& reply) { showList(reply); });
}

bool DashboardsPage::hasData() const
{
    return !m_listed.dashboards().empty() && m_grid->hasData();
}

QWidget* DashboardsPage::makeToolbar()
{
    m_choice->setAccessibleName(tr("Dashboard"));
    m_choice->setFixedWidth(190);
    QPushButton* add = button(tr("Add a panel…"), "addPanel");
    QPushButton* wall = button(tr("Wall screen"), "openWall");
    add->setIcon(icon("add"));
    add->setShortcut(QKeySequence::New);
    wall->setShortcut(Qt::Key_F11);
    wall->setToolTip("F11");
    connect(add, &QPushButton::clicked, this, [this] { editPanel(-1); });
    connect(wall, &QPushButton::clicked, this, &DashboardsPage::openWall);
    return widgetOf(row({m_choice, new TimePicker(m_grid->time()), nullptr, wall,
                         menuButton(tr("More"), "dashboardMenu", makeMenu()), add}));
}

QMenu* DashboardsPage::makeMenu()
{
    auto* menu = new QMenu(this);
    const auto add = [&](const char* name, const QString& picture, const QString& text,
                         const std::function<void()>& act) {
        menu->addAction(makeAction(this, name, picture, text, act));
        return menu->actions().last();
    };
    add("newDashboard", "add", tr("New dashboard…"), [this] { saveAs({}, tr("New dashboard")); });
    add("copyDashboard", "copy", tr("Make a copy…"), [this] { saveAs(m_grid->dashboard(), tr("Copy the dashboard")); });
    add("keepSpan", "calendar", tr("Always open with this span"), [this] {
        api::Dashboard changed = m_grid->dashboard();
        changed.set_span_s(static_cast<std::uint32_t>(m_grid->time().span() / 1s));
        save(changed);
    });
    menu->addSeparator();
    add("exportDashboard", "export", tr("Export…"), [this] { exportDashboard(); });
    add("importDashboard", "add", tr("Import…"), [this] { importDashboard(); });
    add("editFields", "edit", tr("Fields…"), [this] { openFieldsDialog(m_client, this); });
    menu->addSeparator();
    m_remove = add("removeDashboard", "remove", tr("Delete or reset…"), [this] { removeDashboard(); });
    return menu;
}

void DashboardsPage::showList(const api::ListDashboards::Reply& reply)
{
    m_listed = reply;
    m_choice->clear();
    for (const api::Dashboard& dashboard : reply.dashboards())
        m_choice->addItem(views::dashboardTitle(dashboard.name()), toText(dashboard.name()));
    showChosen();
}

void DashboardsPage::showChosen()
{
    if (m_listed.dashboards().empty())
        return;
    m_choice->setCurrentIndex(std::max(m_choice->findData(m_chosen, Qt::UserRole, Qt::MatchFixedString), 0));
    const api::Dashboard& dashboard = m_listed.dashboards(m_choice->currentIndex());
    const bool isOther = dashboard.name() != m_grid->dashboard().name();
    if (m_savesUnderWay > 0 && !isOther) // It would take back what the operator has just done.
        return;
    m_grid->setDashboard(dashboard);
    if (isOther)
        m_grid->time().follow(dashboard.span_s() > 0 ? Seconds(dashboard.span_s()) : 24h);
    m_stack->setCurrentIndex(dashboard.panels().empty() ? 1 : 0);
    m_remove->setEnabled(!dashboard.built_in());
}

void DashboardsPage::choose(const QString& name)
{
    m_chosen = name.trimmed();
    QSettings().setValue(chosenDashboardKey, m_chosen);
    m_error->hide();
    showChosen();
}

void DashboardsPage::save(const api::Dashboard& dashboard)
{
    ++m_savesUnderWay;
    m_client.call(requestToSave(dashboard), this, [this](const auto& saved) {
        setOrHide(m_error, saved ? QString() : printable(saved.error().message));
        m_client.call(api::ListDashboards(), this, [this](const Result<api::ListDashboards::Reply>& listed) {
            --m_savesUnderWay;
            showList(listed.value_or(m_listed));
        });
    });
}

void DashboardsPage::editPanel(int index)
{
    const api::Dashboard before = m_grid->dashboard();
    auto* dialog = new PanelDialog(m_client, index < 0 ? std::nullopt : std::optional(before.panels(index)), this);
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        const Result<api::Panel> panel = dialog->panel();
        if (!panel) {
            dialog->showError(panel.error().message);
            return;
        }
        api::Dashboard after = before;
        if (index < 0)
            dashboards::addPanel(after, *panel);
        else
            *after.mutable_panels(index) = *panel;
        dialog->send(m_client, requestToSave(after));
    });
    dialog->open();
}

void DashboardsPage::removePanel(int index)
{
    api::Dashboard after = m_grid->dashboard();
    const QString title = views::panelTitle(after.panels(index), views::FieldCatalog::of(m_client).fields());
    after.mutable_panels()->DeleteSubrange(index, 1);
    confirm(this, tr("Remove the panel “%1”?").arg(title),
            tr("It goes from this dashboard in every console. Its data stays."), tr("Remove"),
            [this, after] { save(after); });
}

void DashboardsPage::saveAs(const api::Dashboard& dashboard, const QString& title)
{
    auto* dialog = new FormDialog(title, tr("Save"), this);
    QLineEdit* name = dialog->addLine("name", tr("Name"), toText(dashboard.name()));
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        const QString wanted = name->text().trimmed();
        if (m_choice->findData(wanted, Qt::UserRole, Qt::MatchFixedString) >= 0) {
            dialog->showError(tr("There is a dashboard of that name already."));
            return;
        }
        api::SaveDashboard request = requestToSave(dashboard);
        request.mutable_dashboard()->set_name(wanted.toStdString());
        dialog->send(m_client, request, [this, wanted](const auto&) { choose(wanted); });
    });
    name->selectAll();
    name->setFocus();
    dialog->open();
}

void DashboardsPage::importDashboard()
{
    auto* dialog = new FormDialog(tr("Import a dashboard"), tr("Import"), this);
    QLineEdit* path = dialog->addLine("path", tr("File"));
    addBrowseAction(path);
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        const auto read = [file = path->text()] {
            return readWholeFile(file, dashboards::maxFileSize).and_then(dashboards::fromFile);
        };
        runLater(read, dialog, [=, this](const Result<api::Dashboard>& dashboard) {
            if (!dashboard) {
                dialog->showError(dashboard.error().message);
                return;
            }
            dialog->accept();
            saveAs(*dashboard, tr("Import a dashboard"));
        });
    });
    path->setFocus();
    dialog->open();
}

void DashboardsPage::exportDashboard()
{
    const auto asJson = [dashboard = m_grid->dashboard()] { return dashboards::toFile(dashboard); };
    const auto asPicture = [picture = m_grid->grab().toImage()] {
        QBuffer file;
        picture.save(&file, "PNG");
        return file.data();
    };
    const QString stem = toText(m_grid->dashboard().name())
                             .replace(QRegularExpression("\\W+", QRegularExpression::UseUnicodePropertiesOption), "-");
    openSaveDialog(this, tr("Export the dashboard"), stem, {{"json", asJson}, {"png", asPicture}});
}

void DashboardsPage::removeDashboard()
{
    api::RemoveDashboard request;
    request.set_name(m_grid->dashboard().name());
    confirm(this, tr("Delete the dashboard %1?").arg(views::dashboardTitle(request.name())),
            tr("It goes from every console. One that comes with Meshdeck goes back to how it came."), tr("Delete"),
            [this, request] {
                m_client.call(request, this, [this](const auto& reply) {
                    setOrHide(m_error, reply ? QString() : printable(reply.error().message));
                });
            });
}

void DashboardsPage::openWall()
{
    if (m_wall)
        return;
    m_area->takeWidget();
    auto* wall = new WallWindow(m_client, m_grid, this);
    m_wall = wall;
    connect(wall, &WallWindow::closed, this, [this] { m_area->setWidget(m_grid); });
    wall->setGeometry(screen()->geometry());
    wall->showFullScreen();
    wall->activateWindow();
}

} // namespace meshdeck::ui
