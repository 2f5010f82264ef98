#include "ui/credentials/group_keys.h"

#include "models/api/credentials.pb.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/files.h"

#include <QComboBox>
#include <QFileDialog>

namespace meshdeck::ui {

namespace {

void sendGroupKeys(api::Client& client, const api::SaveGroupKeys& request, FormDialog* parent)
{
    client.call(request, parent,
                [parent](const auto& reply) { parent->showError(reply ? QString() : reply.error().message); });
}

} // namespace

void openNewGroupKeys(api::Client& client, FormDialog* parent)
{
    auto* dialog = new FormDialog(Text::tr("New OSCORE group"), Text::tr("Create"), parent);
    QLineEdit* name = dialog->addLine("name", Text::tr("Name"));
    QComboBox* signature = comboBox("signature", {"Ed25519", "ES256"});
    dialog->form().add(Text::tr("Signature"), signature, Text::tr("What the devices can verify."));
    QLineEdit* joinUri = dialog->addLine("joinUri", Text::tr("Join at"), {},
                                         Text::tr("Optional: where clients are told to get the keys"));
    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client] {
        api::SaveGroupKeys request;
        request.set_name(name->text().trimmed().toStdString());
        request.mutable_create()->set_signature_algorithm(signature->currentIndex() == 0 ? -8 : -7);
        request.mutable_create()->set_join_uri(joinUri->text().trimmed().toStdString());
        dialog->send(client, request);
    });
    name->setFocus();
    dialog->open();
}

void importGroupKeys(api::Client& client, FormDialog* parent)
{
    const QString path = QFileDialog::getOpenFileName(parent, Text::tr("Import an OSCORE group"));
    if (path.isEmpty())
        return;
    readFileLater(path, 256 << 10, parent, [&client, parent](const Result<QByteArray>& content) {
        api::SaveGroupKeys request;
        request.set_file(content.value_or(QByteArray()).toStdString());
        if (content)
            sendGroupKeys(client, request, parent);
        else
            parent->showError(content.error().message);
    });
}

void exportGroupKeys(api::Client& client, const QString& name, FormDialog* parent)
{
    const QString path = QFileDialog::getSaveFileName(parent, Text::tr("Export for the group's members"), "group.json");
    if (path.isEmpty())
        return;
    api::ExportGroupKeys request;
    request.set_name(name.toStdString());
    client.call(request, parent, [=](const Result<api::ExportGroupKeys::Reply>& reply) {
        const auto write = [=] {
            return reply.and_then([&](const auto& given) {
                return writeWholeFile(path, QByteArray::fromStdString(given.file()), Readers::OnlyOwner);
            });
        };
        runLater(write, parent, [parent](const Result<>& written) {
            parent->showError(written ? QString() : written.error().message);
        });
    });
}

void rekeyGroup(api::Client& client, const QString& name, FormDialog* parent)
{
    confirm(parent, Text::tr("Rekey “%1”?").arg(name),
            Text::tr("Its group observations start again, and no member can read them until it has the new file."),
            Text::tr("Rekey"), [=, &client] {
                api::SaveGroupKeys request;
                request.set_name(name.toStdString());
                request.set_rekey(true);
                sendGroupKeys(client, request, parent);
            });
}

} // namespace meshdeck::ui
