#include "ui/performance/probe_dialog.h"

#include "models/api/paths.pb.h"
#include "models/api/service.pb.h"
#include "models/views/display.h"
#include "ui/credentials/credentials_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/form_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

namespace meshdeck::ui {
namespace {

/// Empty stays empty.
Result<std::optional<double>> numberIn(const QLineEdit* field, const QString& title)
{
    const QString text = field->text().remove('%').trimmed().replace(',', '.');
    bool isNumber = false;
    const double number =
        text.compare("off", Qt::CaseInsensitive) == 0 ? (isNumber = true, 0) : text.toDouble(&isNumber);
    if (text.isEmpty())
        return std::nullopt;
    if (!isNumber || !std::isfinite(number) || number < 0 || number >= 1e9)
        return fail(Text::tr("%1: “%2” is not a number of 0 or more.").arg(title, field->text()));
    return number;
}

QWidget* sideBySide(QWidget* first, QWidget* second)
{
    QHBoxLayout* both = row({first, second});
    both->setStretch(0, 1);
    both->setStretch(1, 1);
    return widgetOf(both);
}

} // namespace

void openProbeDialog(api::Client& client, const std::vector<std::uint64_t>& eids, const QString& target,
                     QWidget* parent, std::function<void(std::uint64_t)> then)
{
    auto* dialog = new FormDialog(
        eids.empty() ? Text::tr("Measure a path")
                     : Text::tr("Measure the path to %Ln device(s)", nullptr, static_cast<int>(eids.size())),
        Text::tr("Start"), parent);
    QLineEdit* uri = eids.empty()
                         ? dialog->addLine("uri", Text::tr("URI"), target, "coap://[2001:db8::1]/ping")
                         : dialog->addLine("uri", Text::tr("Path"), {}, Text::tr("/c/22, the device's uptime"));
    QLineEdit* interval = lineEdit("interval", "1000");
    QComboBox* pattern = comboBox("pattern", {Text::tr("0: square and spin bits"), Text::tr("1: combined bit")});
    QLineEdit* proxy = lineEdit("proxy", {}, Text::tr("None; or a proxy's URI"));
    QCheckBox* endToEnd = checkBox("endToEnd", Text::tr("Measure end to end, with the option that is safe to forward"));
    QComboBox* dtls = credentialChoice(client, "dtls", api::Credential::PSK);
    QComboBox* oscore = credentialChoice(client, "oscore", api::Credential::OSCORE);
    QComboBox* placement = comboBox(
        "placement", {Text::tr("Option outside"), Text::tr("Option inside"), Text::tr("Option inside and outside")});
    QLineEdit* loss = lineEdit("lossAlarm", {}, Text::tr("Loss in %; as in the settings"));
    QLineEdit* delay = lineEdit("delayAlarm", {}, Text::tr("Delay in ms; as in the settings"));
    Form& form = dialog->form();
    form.add(Text::tr("Interval"), interval,
             Text::tr("Milliseconds, at least. A request waits for the one before it."));
    form.add(Text::tr("Pattern"), pattern);
    form.add(Text::tr("Through"), proxy);
    form.add({}, endToEnd);
    form.add("DTLS", dtls);
    form.add("OSCORE", sideBySide(oscore, placement));
    form.add(Text::tr("Alarm at"), sideBySide(loss, delay));
    dialog->setMinimumWidth(680);
    placement->setEnabled(false);
    QObject::connect(oscore, &QComboBox::currentIndexChanged, placement,
                     [placement](int index) { placement->setEnabled(index > 0); });

    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client, then = std::move(then)] {
        const std::array numbers{numberIn(interval, Text::tr("Interval")), numberIn(loss, Text::tr("Loss")),
                                 numberIn(delay, Text::tr("Delay"))};
        if (const auto* bad = std::ranges::find(numbers, false, &Result<std::optional<double>>::has_value);
            bad != numbers.end()) {
            dialog->showError(bad->error().message);
            return;
        }
        api::StartProbes request;
        api::Probe& probe = *request.mutable_probe();
        probe.set_uri(uri->text().trimmed().toStdString());
        probe.set_interval_ms(static_cast<std::uint32_t>(std::max(numbers[0]->value_or(1000), 1.0)));
        probe.set_pattern(static_cast<std::uint32_t>(pattern->currentIndex()));
        probe.set_proxy(proxy->text().trimmed().toStdString());
        probe.set_end_to_end(endToEnd->isChecked());
        probe.set_dtls(chosenCredential(dtls));
        probe.set_oscore(chosenCredential(oscore));
        probe.set_placement(placement->isEnabled() ? static_cast<api::Probe::Placement>(placement->currentIndex())
                                                   : api::Probe::OUTER);
        if (*numbers[1])
            probe.set_loss_alarm(**numbers[1]);
        if (*numbers[2])
            probe.set_delay_alarm(**numbers[2]);
        for (const std::uint64_t eid : eids)
            request.mutable_devices()->add_eids(eid);
        dialog->send(client, request, [then](const api::StartProbes::Reply& reply) { then(reply.ids(0)); });
    });
    uri->setFocus();
    dialog->open();
}

} // namespace meshdeck::ui
