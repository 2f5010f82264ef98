#include "ui/observations/observation_dialogs.h"

#include "models/api/service.pb.h"
#include "models/base/text.h"
#include "ui/credentials/credentials_dialog.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/files.h"
#include "ui/widgets/form_dialog.h"

namespace meshdeck::ui {

namespace {

QComboBox* resourceChoice(api::Client& client, const QString& eid, QLabel* progress)
{
    QComboBox* choice = comboBox("resource");
    choice->setEditable(true);
    choice->lineEdit()->setPlaceholderText(Text::tr("A path, such as /sensors/temp"));
    api::AskResource request;
    request.set_eid(eid.toStdString());
    request.set_uri("/.well-known/core");
    progress->setText(Text::tr("Asking the device for its resources…"));
    client.call(request, choice, [=](const Result<api::AskResource::Reply>& reply) {
        const QString typed = choice->currentText();
        for (const bool isObservable : {true, false}) {
            for (int index = 0; reply && index < std::min(reply->links_size(), 200); ++index) {
                if (reply->links(index).observable() == isObservable)
                    choice->addItem(printable(toText(reply->links(index).target())));
            }
        }
        if (!typed.isEmpty())
            choice->setCurrentText(typed);
        progress->setText(choice->count() > 0
                              ? Text::tr("The device lists %n resource(s), those that can be observed first.", nullptr,
                                         choice->count())
                              : Text::tr("The device lists no resources: %1")
                                    .arg(printable(reply ? toText(reply->code()) : reply.error().message)));
        if (reply && !reply->problem().empty())
            progress->setText(progress->text() + ' ' + printable(toText(reply->problem())));
    });
    return choice;
}

/// Empty is `absent`.
Result<int> wholeNumberIn(const QLineEdit* field, const QString& title, int absent)
{
    bool isNumber = false;
    const int number = field->text().trimmed().toInt(&isNumber);
    if (field->text().trimmed().isEmpty())
        return absent;
    return isNumber && number >= 0 ? Result<int>(number)
                                   : fail(Text::tr("%1: “%2” is not a whole number.").arg(title, field->text()));
}

} // namespace

void openObserveDialog(api::Client& client, const QString& eid, const QString& uri, QWidget* parent,
                       std::function<void(std::uint64_t)> then)
{
    auto* dialog =
        new FormDialog(eid.isEmpty() ? Text::tr("Observe a resource") : Text::tr("Observe a resource of %1").arg(eid),
                       Text::tr("Observe"), parent);
    Form& form = dialog->form();
    QLineEdit* target = nullptr;
    if (eid.isEmpty()) {
        target = dialog->addLine("uri", Text::tr("URI"), uri, "coap://[2001:db8::1]/sensors/temp");
    } else {
        QLabel* progress = paragraph();
        progress->setObjectName("discovery");
        QComboBox* choice = resourceChoice(client, eid, progress);
        form.add(Text::tr("Resource"), choice);
        form.add({}, progress);
        target = choice->lineEdit();
    }
    QLineEdit* proxy = dialog->addLine("proxy", Text::tr("Through"), {}, Text::tr("None; or a proxy's URI"));
    QComboBox* dtls = credentialChoice(client, "dtls", api::Credential::PSK);
    QComboBox* oscore = credentialChoice(client, "oscore", api::Credential::OSCORE);
    QComboBox* group = credentialChoice(client, "oscoreGroup", api::Credential::GROUP);
    form.add("DTLS", dtls);
    form.add("OSCORE", oscore);
    form.add(Text::tr("Group OSCORE"), group, Text::tr("Then no other group is joined."));
    QLineEdit* interface = dialog->addLine("interface", Text::tr("Interface"), {},
                                           Text::tr("For multicast; the one that leads to the server"));
    QLineEdit* data = dialog->addLine("groupData", Text::tr("Group data"), {},
                                      Text::tr("Optional: a file that was handed over, to listen without registering"));
    addBrowseAction(data);
    dialog->setMinimumWidth(640);

    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client, then = std::move(then)] {
        api::StartObservation request;
        request.set_eid(eid.toStdString());
        api::ObservationPlan& plan = *request.mutable_plan();
        plan.set_uri(target->text().trimmed().toStdString());
        plan.set_proxy(proxy->text().trimmed().toStdString());
        plan.set_dtls(chosenCredential(dtls));
        plan.set_oscore(chosenCredential(oscore));
        plan.set_oscore_group(chosenCredential(group));
        plan.set_interface(interface->text().trimmed().toStdString());
        const auto read = [path = data->text()] {
            return path.isEmpty() ? Result<QByteArray>() : readWholeFile(path, 4096);
        };
        runLater(read, dialog, [=, &client](const Result<QByteArray>& content) {
            api::StartObservation whole = request;
            whole.mutable_plan()->set_group_data(content.value_or(QByteArray()).toStdString());
            if (content)
                dialog->send(client, whole,
                             [then](const api::StartObservation::Reply& reply) { then(reply.observation().id()); });
            else
                dialog->showError(content.error().message);
        });
    });
    target->setFocus();
    dialog->open();
}

void openPublishDialog(api::Client& client, const api::Observation& present, QWidget* parent,
                       std::function<void(const api::Publish::Reply&)> then)
{
    const api::Publication& before = present.publication();
    const bool isNew = before.path().empty();
    auto* dialog =
        new FormDialog(isNew ? Text::tr("Publish a value") : Text::tr("Change %1").arg(toText(before.path())),
                       Text::tr("Publish"), parent);
    Form& form = dialog->form();
    QLineEdit* path = dialog->addLine("path", Text::tr("Path"), toText(before.path()), "/tariff");
    path->setEnabled(isNew);
    QLineEdit* value = dialog->addLine("value", Text::tr("Value"), toText(present.last().text()).simplified(),
                                       Text::tr("Text; for CBOR, write JSON"));
    QComboBox* format = comboBox("format");
    for (const auto& [number, name] :
         std::map<std::uint32_t, QString>{{0, Text::tr("Text")},
                                          {50, "JSON"},
                                          {60, "CBOR"},
                                          {110, "SenML JSON"},
                                          {112, "SenML CBOR"},
                                          {before.content_format(), QString::number(before.content_format())}})
        format->addItem(name, number);
    format->setCurrentIndex(format->findData(before.content_format()));
    form.add(Text::tr("Format"), format);
    QLineEdit* maxAge = lineEdit("maxAge", before.max_age_s() > 0 ? QString::number(before.max_age_s()) : "", "3600");
    form.add(Text::tr("Fresh for"), maxAge, Text::tr("Seconds; it is sent again in time."));
    QLineEdit* group = dialog->addLine("group", Text::tr("Multicast group"), toText(before.group()),
                                       Text::tr("As in the settings; or such as [ff05::fd]:5683"));
    QLineEdit* threshold =
        lineEdit("threshold", before.has_threshold() ? QString::number(before.threshold()) : "", Text::tr("As set"));
    form.add(Text::tr("Multicast threshold"), threshold, Text::tr("Observers; 0 for always."));
    QComboBox* keys = credentialChoice(client, "oscoreGroup", api::Credential::GROUP, before.oscore_group());
    form.add(Text::tr("Group OSCORE"), keys, Text::tr("Observers then need OSCORE or DTLS."));
    dialog->setMinimumWidth(640);
    client.call(api::GetStatus(), dialog, [dialog](const Result<api::GetStatus::Reply>& status) {
        if (status && !status->has_coap() && !status->has_coaps())
            dialog->form().addWide(paragraph(
                Text::tr("No device can reach it yet: give the CoAP endpoint an address in the settings."), "error"));
    });

    QObject::connect(dialog, &FormDialog::submitted, dialog,
                     [=, &client, shown = value->text(), then = std::move(then)] {
                         const auto seconds = wholeNumberIn(maxAge, Text::tr("Fresh for"), 0);
                         const auto observers = wholeNumberIn(threshold, Text::tr("Multicast threshold"), -1);
                         if (!seconds || !observers) {
                             dialog->showError((seconds ? observers : seconds).error().message);
                             return;
                         }
                         api::Publish request;
                         request.set_path(path->text().trimmed().toStdString());
                         if (isNew || value->text() != shown || format->currentData() != before.content_format())
                             request.set_text(value->text().toStdString());
                         request.set_format(format->currentData().toString().toStdString());
                         request.set_max_age_s(static_cast<std::uint32_t>(*seconds));
                         request.set_threshold(*observers);
                         request.set_group(group->text().trimmed().toStdString());
                         request.set_oscore_group(chosenCredential(keys));
                         dialog->send(client, request, then);
                     });
    if (isNew)
        path->setFocus();
    else
        value->setFocus();
    dialog->open();
}

} // namespace meshdeck::ui
