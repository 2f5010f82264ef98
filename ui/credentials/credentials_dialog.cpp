#include "ui/credentials/credentials_dialog.h"

#include "models/api/topics.h"
#include "models/base/bytes.h"
#include "models/views/display.h"
#include "models/views/live_query.h"
#include "models/views/path_format.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/files.h"
#include "ui/widgets/form_dialog.h"

#include "ui/credentials/group_keys.h"
#include "ui/widgets/icons.h"
#include <QCheckBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>

namespace meshdeck::ui {
namespace {

using Credential = api::Credential;

struct KeyField {
    enum class Form { Plain, Hex, File };
    const char* name;
    Credential::Kind kind;
    Form form;
    std::string* (Credential::*field)();
    QString title;
    QString hint;
    QLineEdit* editor = nullptr;
};

std::vector<KeyField> keyFields()
{
    using enum KeyField::Form;
    return {
        {"identity", Credential::PSK, Plain, &Credential::mutable_identity, Text::tr("Identity")},
        {"psk", Credential::PSK, Plain, &Credential::mutable_psk, Text::tr("Key"), Text::tr("Text, or hex after 0x")},
        {"authority", Credential::CERTIFICATE, File, &Credential::mutable_authority, Text::tr("Authority"),
         Text::tr("A PEM file: who signed the server's certificate")},
        {"certificate", Credential::CERTIFICATE, File, &Credential::mutable_certificate, Text::tr("Own certificate"),
         Text::tr("If the server asks for one")},
        {"privateKey", Credential::CERTIFICATE, File, &Credential::mutable_private_key, Text::tr("Its private key")},
        {"secret", Credential::OSCORE, Hex, &Credential::mutable_master_secret, Text::tr("Master secret"),
         Text::tr("Hex")},
        {"salt", Credential::OSCORE, Hex, &Credential::mutable_master_salt, Text::tr("Master salt"),
         Text::tr("Hex; may be empty")},
        {"idContext", Credential::OSCORE, Hex, &Credential::mutable_id_context, Text::tr("ID context"),
         Text::tr("Hex; empty for none")},
        {"senderId", Credential::OSCORE, Hex, &Credential::mutable_sender_id, Text::tr("Sender ID"),
         Text::tr("This side's, in hex")},
        {"recipientId", Credential::OSCORE, Hex, &Credential::mutable_recipient_id, Text::tr("Recipient ID"),
         Text::tr("The other side's, in hex")}};
}

/// Not for the GUI thread: it may read a file.
Result<std::string> valueOf(const KeyField& field, const QString& text)
{
    if (field.form == KeyField::Form::File)
        return readWholeFile(text, 32 << 10).map([](const QByteArray& content) { return content.toStdString(); });
    const bool hasPrefix = text.startsWith("0x") && field.field != &Credential::mutable_identity;
    if (field.form == KeyField::Form::Plain && !hasPrefix)
        return text.toStdString();
    if (const auto bytes = fromHex(text.mid(hasPrefix ? 2 : 0).remove(' ').toStdString()))
        return std::string(asText(*bytes));
    return fail(Text::tr("%1: it must be pairs of hex digits.").arg(field.title));
}

void addKeyField(FormDialog& dialog, KeyField& field)
{
    QLineEdit* editor = dialog.addLine(field.name, field.title, {}, field.hint);
    field.editor = editor;
    if (field.field == &Credential::mutable_psk || field.field == &Credential::mutable_master_secret)
        editor->setEchoMode(QLineEdit::PasswordEchoOnEdit);
    if (field.form == KeyField::Form::File)
        addBrowseAction(editor);
}

void openNewCredential(api::Client& client, Credential::Kind kind, const QString& title, QWidget* parent)
{
    auto* dialog = new FormDialog(title, Text::tr("Save"), parent);
    QLineEdit* name = dialog->addLine("name", Text::tr("Name"));
    std::vector<KeyField> fields = keyFields();
    std::erase_if(fields, [kind](const KeyField& field) { return field.kind != kind; });
    for (KeyField& field : fields)
        addKeyField(*dialog, field);
    QLineEdit* networks = kind == Credential::OSCORE ? nullptr
                                                     : dialog->addLine("proxyFor", Text::tr("Proxy uses it for"), {},
                                                                       Text::tr("Networks, such as 2001:db8::/32"));
    QCheckBox* accept =
        kind == Credential::CERTIFICATE ? nullptr : checkBox("accept", Text::tr("Clients may use it at this service"));
    if (accept)
        dialog->form().add({}, accept);

    QObject::connect(dialog, &FormDialog::submitted, dialog, [=, &client] {
        api::SaveCredential request;
        request.mutable_credential()->set_name(name->text().trimmed().toStdString());
        request.mutable_credential()->set_kind(kind);
        request.mutable_credential()->set_accept(accept && accept->isChecked());
        request.mutable_credential()->set_proxy_for(networks ? networks->text().toStdString() : "");
        QStringList texts;
        for (const KeyField& field : fields)
            texts << field.editor->text();
        const auto complete = [=]() -> Result<api::SaveCredential> {
            api::SaveCredential whole = request;
            for (qsizetype index = 0; const KeyField& field : fields) {
                if (const QString& text = texts[index++]; !text.isEmpty()) {
                    const auto value = valueOf(field, text);
                    if (!value)
                        return fail(value);
                    *(whole.mutable_credential()->*field.field)() = *value;
                }
            }
            return whole;
        };
        runLater(complete, dialog, [dialog, &client](const Result<api::SaveCredential>& whole) {
            if (whole)
                dialog->send(client, *whole);
            else
                dialog->showError(whole.error().message);
        });
    });
    name->setFocus();
    dialog->open();
}

} // namespace

void openCredentialsDialog(api::Client& client, QWidget* parent)
{
    auto* dialog = new FormDialog(Text::tr("Credentials"), Text::tr("Done"), parent);
    auto* list =
        new FactView(FactView::Shape::Table,
                     {Text::tr("Name"), Text::tr("Kind"), Text::tr("Identity"), Text::tr("Use")}, "credentials");
    auto* menu = new QMenu(dialog);
    for (const auto& [kind, title] : {std::pair(Credential::PSK, Text::tr("Pre-shared key")),
                                      {Credential::CERTIFICATE, Text::tr("Certificates")},
                                      {Credential::OSCORE, Text::tr("OSCORE context")}})
        menu->addAction(title + "…", dialog,
                        [&client, dialog, wanted = kind, heading = title] {
                            openNewCredential(client, wanted, heading, dialog);
                        })
            ->setObjectName(QString("add-%1").arg(kind));
    menu->addAction(Text::tr("New OSCORE group…"), dialog, [&client, dialog] { openNewGroupKeys(client, dialog); })
        ->setObjectName("add-group");
    menu->addAction(Text::tr("OSCORE group from a file…"), dialog,
                    [&client, dialog] { importGroupKeys(client, dialog); });
    QPushButton* write = button(Text::tr("Export…"), "exportGroup");
    QPushButton* rekey = button(Text::tr("Rekey…"), "rekeyGroup");
    QPushButton* remove = button(Text::tr("Remove…"), "removeCredential");
    QHBoxLayout* buttons = row({menuButton(Text::tr("Add"), "addCredential", menu), nullptr, write, rekey, remove});
    const auto listed = std::make_shared<api::ListCredentials::Reply>();
    const auto current = [=] {
        const int row = list->currentIndex().row();
        return row >= 0 && row < listed->credentials_size() ? listed->credentials(row) : Credential();
    };
    const auto enable = [=] {
        write->setEnabled(current().kind() == Credential::GROUP);
        rekey->setEnabled(current().can_send());
        remove->setEnabled(!current().name().empty());
    };
    enable();
    QObject::connect(list->selectionModel(), &QItemSelectionModel::currentChanged, dialog, enable);
    QObject::connect(write, &QPushButton::clicked, dialog,
                     [=, &client] { exportGroupKeys(client, toText(current().name()), dialog); });
    QObject::connect(rekey, &QPushButton::clicked, dialog,
                     [=, &client] { rekeyGroup(client, toText(current().name()), dialog); });
    dialog->findChild<QPushButton*>("cancel")->hide();
    dialog->form().addWide(paragraph(Text::tr(
        "Keys for probes, observations, the proxy and the service's own endpoint. A secret is never shown again.")));
    dialog->form().addWide(list);
    dialog->form().addWide(widgetOf(buttons));
    dialog->setMinimumWidth(720);

    views::LiveQuery::start<api::ListCredentials>(client, {api::topic::credentials}, dialog,
                                                  [=](const api::ListCredentials::Reply& reply) {
                                                      *listed = reply;
                                                      std::vector<views::Fact> rows;
                                                      for (const Credential& credential : reply.credentials())
                                                          rows.push_back(views::factOf(credential));
                                                      list->setFacts(rows);
                                                      enable();
                                                  });
    QObject::connect(remove, &QPushButton::clicked, dialog, [=, &client] {
        const QString name = toText(current().name());
        confirm(dialog, Text::tr("Remove “%1”?").arg(name), Text::tr("Its secret is gone with it."), Text::tr("Remove"),
                [=, &client] {
                    api::RemoveCredential request;
                    request.set_name(name.toStdString());
                    client.call(request, dialog, [dialog](const auto& reply) {
                        dialog->showError(reply ? QString() : reply.error().message);
                    });
                });
    });
    QObject::connect(dialog, &FormDialog::submitted, dialog, &QDialog::accept);
    dialog->open();
}

QComboBox* credentialChoice(api::Client& client, const char* name, Credential::Kind kind, const std::string& chosen)
{
    QComboBox* choice = comboBox(name, {Text::tr("None")});
    if (!chosen.empty()) {
        choice->addItem(views::shown(chosen), toText(chosen));
        choice->setCurrentIndex(1);
    }
    client.call(api::ListCredentials(), choice, [=](const Result<api::ListCredentials::Reply>& reply) {
        for (int index = 0; reply && index < reply->credentials_size(); ++index) {
            if (const Credential& credential = reply->credentials(index);
                std::max(credential.kind(), Credential::CERTIFICATE) == std::max(kind, Credential::CERTIFICATE) &&
                choice->findData(toText(credential.name())) < 0)
                choice->addItem(views::shown(credential.name()), toText(credential.name()));
        }
    });
    return choice;
}

std::string chosenCredential(const QComboBox* choice)
{
    return choice->currentData().toString().toStdString();
}

} // namespace meshdeck::ui
