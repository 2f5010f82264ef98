#include "ui/commands/device_actions.h"

#include "models/base/eui64.h"
#include "models/base/listing.h"
#include "models/traffic/ring.h"
#include "models/views/display.h"
#include "ui/commands/history_panel.h"
#include "ui/commands/job_dialog.h"
#include "ui/commands/tlv_browser.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/theme.h"

#include "ui/commands/cut_off_warning.h"
#include "ui/widgets/icons.h"
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <ranges>

namespace meshdeck::ui {

namespace {

api::Command plainCommand(api::Command::Kind kind)
{
    api::Command command;
    command.set_kind(kind);
    return command;
}

std::vector<std::uint64_t> eidsIn(const api::Selection& devices)
{
    return {devices.eids().begin(), devices.eids().end()};
}

api::EditDevices editOf(const api::Selection& devices)
{
    api::EditDevices request;
    *request.mutable_devices() = devices;
    return request;
}

} // namespace

DeviceActions::DeviceActions(api::Client& client, Navigator& navigator,
                             std::function<std::vector<std::uint64_t>()> selected, QWidget* parent)
    : QObject(parent), m_client(client), m_widget(parent), m_selected(std::move(selected)),
      m_groups{new QMenu(tr("Show"), parent), new QMenu(tr("Diagnose"), parent), new QMenu(tr("Configure"), parent),
               new QMenu(tr("Manage"), parent)},
      m_waits(new QAction(tr("Commands wait a day for unreachable devices"), this))
{
    addViews(navigator);
    addChecks(navigator);
    addChanges(navigator);
    m_waits->setObjectName("waitForDevices");
    m_waits->setCheckable(true);
}

QAction* DeviceActions::add(Group group, const char* name, const QString& text, const Act& act)
{
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    connect(action, &QAction::triggered, this, [this, act] {
        api::Selection devices;
        for (const std::uint64_t eid : m_selected())
            devices.add_eids(eid);
        if (!devices.eids().empty()) // An empty selection would mean every device.
            act(devices);
    });
    addTo(group, action);
    return action;
}

void DeviceActions::addViews(Navigator& navigator)
{
    add(Show, "showOnMap", tr("Show on the map"), [&navigator](const api::Selection& devices) {
        Q_EMIT navigator.showOnMap(eidsIn(devices));
    })->setIcon(icon("map"));
    add(Show, "events", tr("Show events"),
        [&navigator](const api::Selection& devices) { Q_EMIT navigator.showEvents(eidsIn(devices)); });
    add(Show, "traffic", tr("Show traffic"), [&navigator](const api::Selection& devices) {
        QStringList eids;
        for (const std::uint64_t eid : devices.eids() | std::views::take(traffic::Ring::maxAddresses))
            eids << Eui64{eid}.toString();
        Q_EMIT navigator.showTraffic("device:" + eids.join(','));
    });
    add(Show, "resources", tr("Show in the directory"), [&navigator](const api::Selection& devices) {
        Q_EMIT navigator.showResources(Eui64{devices.eids(0)}.toString());
    });
    add(Show, "compare", tr("Compare history…"), [this](const auto& devices) { compare(devices); });
}

void DeviceActions::addChecks(Navigator& navigator)
{
    add(Diagnose, "refreshAll", tr("Read the present values"),
        [this](const auto& devices) { run(devices, plainCommand(api::Command::REFRESH)); });
    add(Diagnose, "ping", tr("Ping…"), [this](const auto& devices) { ping(devices); });
    add(Diagnose, "trace", tr("Trace the route"),
        [this](const auto& devices) { run(devices, plainCommand(api::Command::TRACE)); });
    add(Diagnose, "measure", tr("Measure loss and delay…"),
        [&navigator](const api::Selection& devices) { Q_EMIT navigator.measure(eidsIn(devices)); });
    add(Diagnose, "observe", tr("Observe a resource…"), [&navigator](const api::Selection& devices) {
        Q_EMIT navigator.observe(Eui64{devices.eids(0)}.toString(), {});
    });
    add(Diagnose, "browse", tr("Read or write TLVs…"),
        [this](const auto& devices) { (new TlvBrowser(m_client, devices, m_widget))->open(); });
}

void DeviceActions::addChanges(Navigator& navigator)
{
    add(Configure, "labels", tr("Labels…"), [this](const auto& devices) { editLabels(devices); });
    add(Configure, "assign", tr("Configuration group…"), [this](const auto& devices) { assignGroup(devices); });
    add(Configure, "push", tr("Push the group's configuration"),
        [this](const auto& devices) { run(devices, plainCommand(api::Command::PUSH)); });
    add(Configure, "compress", tr("Compression rules…"),
        [&navigator](const api::Selection& devices) { Q_EMIT navigator.assignRules(eidsIn(devices)); });

    QAction* update = add(Manage, "firmware", tr("Update firmware…"), [&navigator](const api::Selection& devices) {
        Q_EMIT navigator.updateFirmware(eidsIn(devices));
    });
    update->setIcon(icon("firmware"));
    update->setShortcut(Qt::CTRL | Qt::Key_U);
    update->setShortcutContext(Qt::WidgetShortcut);
    add(Manage, "reboot", tr("Reboot…"), [this](const api::Selection& devices) {
        confirmCutOff(m_client, devices, m_widget, tr("Reboot %Ln device(s)?", nullptr, devices.eids_size()),
                      tr("A device is silent until it has joined the mesh again, which can take many minutes."),
                      tr("Reboot"), [this, devices] { run(devices, plainCommand(api::Command::REBOOT)); });
    });
    add(Manage, "redirect", tr("Redirect to another NMS…"), [this](const auto& devices) { redirect(devices); });
    add(Manage, "retire", tr("Retire…"), [this](const auto& devices) { retire(devices, true); });
    add(Manage, "restore", tr("Bring back from retirement…"), [this](const auto& devices) { retire(devices, false); });
}

QList<QAction*> DeviceActions::entries() const
{
    QList<QAction*> entries;
    for (const QMenu* group : m_groups)
        entries << group->menuAction();
    return entries << m_waits;
}

void DeviceActions::setEnabled(bool isEnabled) const
{
    for (QAction* action : findChildren<QAction*>())
        action->setEnabled(isEnabled);
}

api::Command DeviceActions::withWait(api::Command command) const
{
    if (m_waits->isChecked())
        command.set_wait_s(Seconds(24h).count());
    return command;
}

void DeviceActions::run(const api::Selection& devices, const api::Command& command)
{
    (new JobDialog(m_client, devices, withWait(command), m_widget))->open();
}

void DeviceActions::runFrom(FormDialog& form, const api::Selection& devices, const api::Command& command)
{
    api::StartJob request;
    *request.mutable_devices() = devices;
    *request.mutable_command() = withWait(command);
    form.send(m_client, request,
              [this](const api::StartJob::Reply& reply) { (new JobDialog(m_client, reply.job(), m_widget))->open(); });
}

void DeviceActions::ping(const api::Selection& devices)
{
    auto* dialog = new FormDialog(tr("Ping %Ln device(s)", nullptr, devices.eids_size()), tr("Ping"), m_widget);
    const QLineEdit* target =
        dialog->addLine("target", tr("Have them ping"), {}, tr("An IP address; or empty to time them from here"));
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        api::Command command = plainCommand(api::Command::PING);
        command.set_target(target->text().trimmed().toStdString());
        runFrom(*dialog, devices, command);
    });
    dialog->open();
}

void DeviceActions::redirect(const api::Selection& devices)
{
    auto* dialog = new FormDialog(tr("Redirect %Ln device(s) to another NMS", nullptr, devices.eids_size()),
                                  tr("Redirect"), m_widget);
    const QLineEdit* url = dialog->addLine("target", tr("Its URL"), {}, "coap://[2001:db8::1]:61628");
    QCheckBox* later = checkBox("later", tr("Only at their next registration"));
    dialog->form().add({}, later);
    dialog->form().addWide(paragraph(tr("This service loses them, and only the other can send them back.")));
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        api::Command command = plainCommand(api::Command::REDIRECT);
        command.set_target(url->text().trimmed().toStdString());
        command.set_later(later->isChecked());
        runFrom(*dialog, devices, command);
    });
    dialog->open();
}

void DeviceActions::compare(const api::Selection& devices)
{
    auto* dialog = new Dialog(tr("History of %Ln device(s)", nullptr, devices.eids_size()), m_widget);
    dialog->resize(1000, 540);
    api::GetHistory subject;
    for (const std::uint64_t eid : devices.eids())
        subject.add_eids(Eui64{eid}.toStdString());
    auto* panel = new HistoryPanel(m_client);
    auto* card = new Card;
    card->body()->addWidget(panel, 1);
    dialog->body().addWidget(card);
    dialog->setButtons({nullptr, dialog->makeCloseButton()});
    panel->setSubject(subject);
    dialog->open();
}

void DeviceActions::editLabels(const api::Selection& devices)
{
    auto* dialog = new FormDialog(tr("Labels of %Ln device(s)", nullptr, devices.eids_size()), tr("Save"), m_widget);
    const QLineEdit* added = dialog->addLine("added", tr("Add"), {}, tr("Separated by commas"));
    const QLineEdit* removed = dialog->addLine("removed", tr("Remove"));
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        api::EditDevices request = editOf(devices);
        for (const QString& text : splitLabels(added->text()))
            request.add_add_labels(text.toStdString());
        for (const QString& text : splitLabels(removed->text()))
            request.add_remove_labels(text.toStdString());
        dialog->send(m_client, request);
    });
    dialog->open();
}

void DeviceActions::assignGroup(const api::Selection& devices)
{
    auto* dialog = new FormDialog(tr("Configuration group of %Ln device(s)", nullptr, devices.eids_size()),
                                  tr("Assign"), m_widget);
    QComboBox* groups = comboBox("group");
    dialog->form().add(tr("Group"), groups);
    dialog->form().addWide(paragraph(tr("Each gets the group's settings when it next reports.")));
    m_client.call(api::ListGroups(), dialog, [groups](const Result<api::ListGroups::Reply>& reply) {
        const api::ListGroups::Reply known = reply.value_or(api::ListGroups::Reply());
        for (const api::ConfigGroup& group : known.groups()) {
            if (group.id() != 0)
                groups->addItem(views::shown(group.name()), toText(group.name()));
        }
        groups->addItem(tr("None (evict)"), "none");
    });
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        api::EditDevices request = editOf(devices);
        request.set_group(groups->currentData().toString().toStdString());
        dialog->send(m_client, request);
    });
    dialog->open();
}

void DeviceActions::retire(const api::Selection& devices, bool retired)
{
    auto* dialog = new FormDialog(retired ? tr("Retire %Ln device(s)", nullptr, devices.eids_size())
                                          : tr("Bring back %Ln device(s)", nullptr, devices.eids_size()),
                                  retired ? tr("Retire") : tr("Bring back"), m_widget);
    dialog->form().addWide(paragraph(
        retired ? tr("A retired device keeps its record and history, raises no alarms, and is refused if it registers.")
                : tr("Those that are retired may register again."),
        nullptr));
    dialog->cancelOnEnter();
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        api::EditDevices request = editOf(devices);
        request.set_retired(retired);
        dialog->send(m_client, request);
    });
    dialog->open();
}

} // namespace meshdeck::ui
