#include "ui/observations/observation_dialogs.h"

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
                              ? Text::tr("The device lists %Ln resource(s), those that can be observed first.", nullptr,
                                         choice->count())
                              : Text::tr("The device lists no resources: %1")
                                    .arg(printable(reply ? toText(reply->code()) : reply.error().message)));
        if (reply && !reply->problem().empty())
            progress->setText(progress->text() + ' ' + printable(toText(reply->problem())));
    });
    return choice;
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

} // namespace meshdeck::ui
