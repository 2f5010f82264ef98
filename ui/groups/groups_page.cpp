#include "ui/groups/groups_page.h"

#include "models/api/topics.h"
#include "models/views/display.h"
#include "ui/commands/history_panel.h"
#include "ui/commands/job_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/icons.h"

#include <QComboBox>
#include <QLineEdit>
#include <QTabWidget>

namespace meshdeck::ui {

namespace {

QString membersOf(const api::ConfigGroup& group)
{
    return views::exactFilter("group", group.name());
}

QString valueIn(const api::ConfigGroup& group, const std::string& name)
{
    const auto found = std::ranges::find(group.settings(), name, &api::Setting::name);
    return found == group.settings().end() ? QString() : toText(found->value());
}

/// A wrong timer or vendor TLV can keep a device out of the mesh. A wrong report can be corrected.
bool canCutOff(const api::Setting& setting)
{
    return !setting.name().starts_with("report_") && !setting.name().starts_with("heartbeat_");
}

} // namespace

GroupsPage::GroupsPage(api::Client& client, Navigator& navigator)
    : Page("groups", tr("Groups")), m_client(client),
      m_list(new FactView(FactView::Shape::Table, {tr("Group"), tr("Devices"), tr("Out of sync")}, "groupList")),
      m_title(label({}, "heading")), m_outcome(paragraph()), m_name(lineEdit("groupName")),
      m_members(button({}, "members", "chip")), m_differing(button({}, "differing", "chip")),
      m_push(button(tr("Push configuration…"), "push")), m_remove(button(tr("Remove…"), "removeGroup")),
      m_history(new HistoryPanel(client))
{
    QPushButton* add = button(tr("New group…"), "addGroup", "chip");
    add->setIcon(icon("add"));
    add->setShortcut(QKeySequence::New);
    auto* list = new Card(tr("Configuration"));
    list->setFixedWidth(320);
    list->header()->addWidget(add);
    list->body()->addWidget(m_list, 1);
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);
    setLayout(row({list, makeDetail(navigator)}, space::m));

    connect(add, &QPushButton::clicked, this, &GroupsPage::addGroup);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (current.isValid() && current.row() < m_groups.groups_size())
                    leaveFor(m_groups.groups(current.row()));
            });
    views::LiveQuery::start<api::ListGroups>(client, {api::topic::devices, 500ms}, this, [this](const auto& reply) {
        showGroups(reply);
    })->runWhileShown(this);
}

QWidget* GroupsPage::makeSettings()
{
    auto* form = new Form;
    const auto add = [&](const char* name, const QString& title, const QString& placeholder, const QString& hint) {
        form->add(title, m_fields[name] = lineEdit(name, {}, placeholder), hint);
    };
    const QString inherited = tr("As in the settings");
    const QString untouched = tr("Left as it is");
    form->add(tr("Name"), m_name, " ");
    add("report_interval", tr("Report every"), inherited, tr("Such as 15m."));
    add("report_tlvs", tr("Report TLVs"), inherited, {});
    add("heartbeat_interval", tr("Heartbeat every"), inherited, tr("Such as 5m, or off."));
    add("heartbeat_tlvs", tr("Heartbeat TLVs"), inherited, {});
    add("register_min", tr("First registration wait"), untouched, tr("The first wait between attempts, such as 5m."));
    add("register_max", tr("Longest registration wait"), untouched, tr("The longest, such as 1h."));
    add("dio_min", tr("Minimum DIO interval"), untouched, tr("RPL's timer for announcing a route."));
    add("dio_max", tr("Maximum DIO interval"), untouched, " ");
    add("dao_min", tr("Minimum DAO interval"), untouched, tr("RPL's timer for telling the root."));
    add("dao_max", tr("Maximum DAO interval"), untouched, " ");
    add("vendor_tlvs", tr("Vendor TLVs"), tr("Such as e5771.1=0801, with the value in hex"), {});
    form->setVerticalSpacing(space::s);
    form->setContentsMargins(0, space::m, space::xs, 0);
    form->setRowStretch(form->rowCount(), 1);

    QPushButton* saving = button(tr("Save"), "saveGroup", "primary");
    saving->setShortcut(QKeySequence::Save);
    connect(saving, &QPushButton::clicked, this, &GroupsPage::save);
    QHBoxLayout* footer = row({m_outcome, m_remove, saving});
    footer->setStretch(0, 1);
    m_outcome->setObjectName("outcome");
    return m_settings = widgetOf(column({scrolling(form), widgetOf(footer)}));
}

QWidget* GroupsPage::makeDetail(Navigator& navigator)
{
    auto* tabs = new QTabWidget;
    tabs->addTab(makeSettings(), tr("Settings"));
    tabs->addTab(m_history, tr("History"));
    auto* card = new Card;
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    card->header()->addWidget(m_title, 1);
    for (QPushButton* action : {m_members, m_differing, m_push})
        card->header()->addWidget(action);
    card->body()->setSpacing(space::xs);
    card->body()->addWidget(tabs, 1);
    m_differing->setIcon(stateIcon(api::Device::REGISTERING));
    connect(m_members, &QPushButton::clicked, this,
            [this, &navigator] { Q_EMIT navigator.showDevices(membersOf(m_shown)); });
    connect(m_differing, &QPushButton::clicked, this,
            [this, &navigator] { Q_EMIT navigator.showDevices(membersOf(m_shown) + " config:differs"); });
    connect(m_push, &QPushButton::clicked, this, &GroupsPage::push);
    connect(m_remove, &QPushButton::clicked, this, &GroupsPage::remove);
    return card;
}

void GroupsPage::showGroups(const api::ListGroups::Reply& reply)
{
    const std::uint32_t wanted = m_chosen;
    std::vector<views::Fact> rows;
    int current = 0;
    for (const api::ConfigGroup& group : reply.groups()) {
        current = group.id() == wanted ? static_cast<int>(rows.size()) : current;
        rows.push_back({{views::shown(group.name()), formatCount(group.devices()), formatCount(group.differing())}});
    }
    m_groups = reply;
    m_list->setFacts(rows);
    if (m_list->currentIndex().row() != current)
        m_list->setCurrentIndex(m_list->model()->index(current, 0));
    showGroup(reply.groups(current));
}

api::SaveGroup GroupsPage::edits() const
{
    api::SaveGroup request;
    request.set_name(m_shown.name());
    if (m_name->text() != toText(m_shown.name()))
        request.set_new_name(m_name->text().toStdString());
    for (const auto& [name, field] : m_fields) {
        if (field->text() == valueIn(m_shown, name))
            continue;
        api::Setting& setting = *request.add_settings();
        setting.set_name(name);
        setting.set_value(field->text().toStdString());
    }
    return request;
}

void GroupsPage::leaveFor(const api::ConfigGroup& other)
{
    const api::SaveGroup unsaved = edits();
    const bool isShownGone = std::ranges::count(m_groups.groups(), m_shown.id(), &api::ConfigGroup::id) == 0;
    if (other.id() == m_shown.id() || isShownGone || (unsaved.settings().empty() && !unsaved.has_new_name())) {
        showGroup(other);
        return;
    }
    m_chosen = m_shown.id();
    const Dialog* question = confirm(this, tr("Discard the changes to %1?").arg(views::shown(m_shown.name())),
                                     tr("They have not been saved. Cancel goes back to them."), tr("Discard"),
                                     [this, other] { showGroup(other); });
    connect(
        question, &QDialog::finished, this, [this] { showGroups(api::ListGroups::Reply(m_groups)); },
        Qt::QueuedConnection);
}

void GroupsPage::showGroup(const api::ConfigGroup& group)
{
    const api::ConfigGroup before = std::exchange(m_shown, group);
    const bool isOther = before.name() != group.name();
    m_chosen = group.id();
    for (const auto& [name, field] : m_fields) { // What the operator is typing stays.
        if (isOther || valueIn(before, name) != valueIn(group, name))
            field->setText(valueIn(group, name));
    }
    if (isOther) {
        m_name->setText(toText(group.name()));
        m_outcome->clear();
    }
    m_title->setText(views::shown(group.name()));
    m_members->setText(tr("%Ln device(s)", nullptr, static_cast<int>(group.devices())));
    m_differing->setText(
        group.refusing() > 0
            ? tr("%1 out of sync, %2 by refusing").arg(formatCount(group.differing()), formatCount(group.refusing()))
            : tr("%1 out of sync").arg(formatCount(group.differing())));
    m_differing->setVisible(group.differing() > 0);
    m_push->setEnabled(group.differing() > 0);
    m_settings->setEnabled(group.id() != 0);
    m_name->setEnabled(group.id() > 1);
    m_remove->setVisible(group.id() > 1);
    api::GetHistory subject;
    subject.set_group(group.name());
    m_history->setSubject(subject);
}

void GroupsPage::addGroup()
{
    auto* dialog = new FormDialog(tr("New configuration group"), tr("Add"), this);
    const QLineEdit* name = dialog->addLine("name", tr("Name"));
    dialog->form().addWide(paragraph(tr("Put devices in it from their menu on the Devices page, or with an import.")));
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        api::SaveGroup request;
        request.set_name(name->text().toStdString());
        dialog->send(m_client, request, [this](const api::SaveGroup::Reply& reply) { m_chosen = reply.group().id(); });
    });
    dialog->open();
}

void GroupsPage::save()
{
    const api::SaveGroup request = edits();
    const auto send = [this, request] {
        m_client.call(request, this, [this](const Result<api::SaveGroup::Reply>& reply) {
            if (reply && reply->group().id() == m_shown.id())
                takeSaved(reply->group());
            m_outcome->setText(reply ? tr("Saved. Devices get it as they report.") : printable(reply.error().message));
        });
    };
    if (m_shown.devices() == 0 || std::ranges::none_of(request.settings(), canCutOff)) {
        send();
        return;
    }
    confirm(
        this, tr("Change the timers or vendor TLVs of %Ln device(s)?", nullptr, static_cast<int>(m_shown.devices())),
        tr("Each gets the new values when it next reports. A wrong value can cut it off, with the devices behind it."),
        tr("Save"), send);
}

/// The fields then hold what is stored, so that nothing counts as unsaved.
void GroupsPage::takeSaved(const api::ConfigGroup& saved)
{
    m_shown.set_name(saved.name());
    *m_shown.mutable_settings() = saved.settings();
    m_name->setText(toText(saved.name()));
    for (const auto& [name, field] : m_fields)
        field->setText(valueIn(saved, name));
}

void GroupsPage::push()
{
    auto* dialog = new FormDialog(
        tr("Push the configuration to %Ln device(s) now", nullptr, static_cast<int>(m_shown.differing())), tr("Send"),
        this);
    QComboBox* way = comboBox("way", {tr("Unicast"), tr("Multicast first, then unicast for the rest")});
    dialog->form().add(tr("Method"), way);
    connect(dialog, &FormDialog::submitted, this, [=, this, group = m_shown] {
        api::Selection devices;
        devices.set_filter((membersOf(group) + " config:differs").toStdString());
        api::Command command;
        command.set_kind(api::Command::PUSH);
        command.set_multicast(way->currentIndex() == 1);
        dialog->accept();
        (new JobDialog(m_client, devices, command, this))->open();
    });
    dialog->open();
}

void GroupsPage::remove()
{
    api::RemoveGroup request;
    request.set_name(m_shown.name());
    confirm(this, tr("Remove the group %1?").arg(views::shown(m_shown.name())),
            tr("The default group takes over %Ln device(s).", nullptr, static_cast<int>(m_shown.devices())),
            tr("Remove"), [this, request] {
                m_client.call(request, this, [this](const auto& reply) {
                    m_outcome->setText(reply ? QString() : printable(reply.error().message));
                });
            });
}

} // namespace meshdeck::ui
