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

api::EditDevices editOf(const api::Selection& devices)
{
    api::EditDevices request;
    *request.mutable_devices() = devices;
    return request;
}

} // namespace

DeviceActions::DeviceActions(api::Client& client, Navigator& navigator,
                             std::function<std::vector<std::uint64_t>()> selected, QWidget* parent)
    : QObject(parent), m_client(client), m_widget(parent)
{
    const auto add = [this, eidsNow = std::move(selected)](const char* name, const QString& text,
                                                           const std::function<void(const api::Selection&)>& act) {
        auto* action = m_actions.emplace_back(new QAction(text, this));
        action->setObjectName(name);
        action->setSeparator(!act);
        connect(action, &QAction::triggered, this, [eidsNow, act] {
            api::Selection devices;
            for (const std::uint64_t eid : eidsNow())
                devices.add_eids(eid);
            if (!devices.eids().empty()) // An empty selection would mean every device.
                act(devices);
        });
    };
    const auto running = [this](api::Command::Kind kind) {
        return [this, kind](const api::Selection& devices) { run(devices, plainCommand(kind)); };
    };
    add("showOnMap", tr("Show on the map"), [&navigator](const api::Selection& devices) {
        Q_EMIT navigator.showOnMap({devices.eids().begin(), devices.eids().end()});
    });
    m_actions.back()->setIcon(icon("map"));
    add("refreshAll", tr("Refresh"), running(api::Command::REFRESH));
    add("ping", tr("Ping…"), [this](const auto& devices) { ping(devices); });
    add("trace", tr("Trace the route"), running(api::Command::TRACE));
    add("measure", tr("Measure…"), [&navigator](const api::Selection& devices) {
        Q_EMIT navigator.measure({devices.eids().begin(), devices.eids().end()});
    });
    add("resources", tr("Show in the directory"), [&navigator](const api::Selection& devices) {
        Q_EMIT navigator.showResources(Eui64{devices.eids(0)}.toString());
    });
    add("observe", tr("Observe a resource…"), [&navigator](const api::Selection& devices) {
        Q_EMIT navigator.observe(Eui64{devices.eids(0)}.toString(), {});
    });
    add("traffic", tr("Show traffic"), [&navigator](const api::Selection& devices) {
        QStringList eids;
        for (const std::uint64_t eid : devices.eids() | std::views::take(traffic::Ring::maxAddresses))
            eids << Eui64{eid}.toString();
        Q_EMIT navigator.showTraffic("device:" + eids.join(','));
    });
    add("events", tr("Show events"), [&navigator](const api::Selection& devices) {
        Q_EMIT navigator.showEvents(Eui64{devices.eids(0)}.toString());
    });
    add("browse", tr("Read or write TLVs…"),
        [this](const auto& devices) { (new TlvBrowser(m_client, devices, m_widget))->open(); });
    add("compare", tr("Compare history…"), [this](const auto& devices) { compare(devices); });
    add("", {}, {});
    add("labels", tr("Labels…"), [this](const auto& devices) { editLabels(devices); });
    add("assign", tr("Configuration group…"), [this](const auto& devices) { assignGroup(devices); });
    add("compress", tr("Compression rules…"), [&navigator](const api::Selection& devices) {
        Q_EMIT navigator.assignRules({devices.eids().begin(), devices.eids().end()});
    });
    add("push", tr("Push the group's configuration"), running(api::Command::PUSH));
    add("", {}, {});
    add("reboot", tr("Reboot…"), [this](const api::Selection& devices) {
        confirm(m_widget, tr("Reboot %Ln device(s)?", nullptr, devices.eids_size()),
                tr("While a relay restarts, the devices behind it are cut off too."), tr("Reboot"),
                [this, devices] { run(devices, plainCommand(api::Command::REBOOT)); });
    });
    add("redirect", tr("Redirect to another NMS…"), [this](const auto& devices) { redirect(devices); });
    add("retire", tr("Retire…"), [this](const auto& devices) { retire(devices, true); });
    add("restore", tr("Bring back from retirement…"), [this](const auto& devices) { retire(devices, false); });
    add("", {}, {});
    m_waits = m_actions.emplace_back(new QAction(tr("Commands wait a day for devices that are away"), this));
    m_waits->setObjectName("waitForDevices");
    m_waits->setCheckable(true);
}

void DeviceActions::run(const api::Selection& devices, api::Command command)
{
    if (m_waits->isChecked())
        command.set_wait_s(Seconds(24h).count());
    (new JobDialog(m_client, devices, command, m_widget))->open();
}

void DeviceActions::ping(const api::Selection& devices)
{
    auto* dialog = new FormDialog(tr("Ping %Ln device(s)", nullptr, devices.eids_size()), tr("Ping"), m_widget);
    const QLineEdit* target =
        dialog->addLine("target", tr("Have them ping"), {}, tr("An IP address; or empty to time them from here"));
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        api::Command command = plainCommand(api::Command::PING);
        command.set_target(target->text().trimmed().toStdString());
        dialog->accept();
        run(devices, command);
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
        dialog->accept();
        run(devices, command);
    });
    dialog->open();
}

void DeviceActions::compare(const api::Selection& devices)
{
    auto* dialog = new QDialog(m_widget);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("History of %Ln device(s)", nullptr, devices.eids_size()));
    dialog->resize(1000, 480);
    api::GetHistory subject;
    for (const std::uint64_t eid : devices.eids())
        subject.add_eids(Eui64{eid}.toStdString());
    auto* panel = new HistoryPanel(m_client);
    auto* card = new Card(dialog->windowTitle());
    card->body()->addWidget(panel, 1);
    dialog->setLayout(column({card}));
    dialog->layout()->setContentsMargins(space::m, space::m, space::m, space::m);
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
                : tr("Those that are retired may register again.")));
    connect(dialog, &FormDialog::submitted, this, [=, this] {
        api::EditDevices request = editOf(devices);
        request.set_retired(retired);
        dialog->send(m_client, request);
    });
    dialog->open();
}

} // namespace meshdeck::ui
