#include "models/base/text.h"
#include "models/fields/schemas.h"
#include "ui/fields/fields_dialog.h"
#include "ui/widgets/files.h"
#include "ui/widgets/form_dialog.h"

#include <QComboBox>
#include <QLineEdit>
#include <QTimer>

namespace meshdeck::ui {
namespace {

class SchemaDialog final : public FormDialog {
public:
    SchemaDialog(api::Client& client, const QString& path, QWidget* parent)
        : FormDialog(Text::tr("Load a .proto file"), Text::tr("Load"), parent),
          m_path(addLine("path", Text::tr("File"), path))
    {
        setMinimumWidth(640);
        addBrowseAction(m_path);
        form().add(Text::tr("Message"), m_message);
        form().add(Text::tr("TLV"), m_tlv,
                   Text::tr("The maker's enterprise number, and the subtype. For a further TLV, load the file again."));
        auto* pause = new QTimer(this);
        pause->setSingleShot(true);
        pause->setInterval(300ms);
        connect(m_path, &QLineEdit::textChanged, pause, qOverload<>(&QTimer::start));
        connect(pause, &QTimer::timeout, this, [this] { read({}); });
        connect(this, &FormDialog::submitted, this,
                [this, &client] { read([this, &client](const api::VendorSchema& schema) { load(client, schema); }); });
        (path.isEmpty() ? m_path : m_tlv)->setFocus();
        if (!path.isEmpty())
            read({});
    }

private:
    /// Offers the file's messages, and then calls `then` if that is set.
    void read(const std::function<void(const api::VendorSchema&)>& then)
    {
        const auto work = [path = m_path->text()] {
            return fields::readSchema(path).and_then([](const api::VendorSchema& schema) {
                return fields::typesOf(schema).map(
                    [&](const auto& types) { return std::pair(schema, types.messageNames()); });
            });
        };
        runLater(work, this, [this, then](const Result<std::pair<api::VendorSchema, QStringList>>& found) {
            if (!found || !then)
                showError(found ? QString() : found.error().message);
            const QString chosen = m_message->currentText();
            m_message->clear();
            if (!found)
                return;
            m_message->addItems(found->second);
            m_message->setCurrentText(chosen);
            if (then)
                then(found->first);
        });
    }

    void load(api::Client& client, const api::VendorSchema& schema)
    {
        api::SaveSchema request;
        *request.mutable_schema() = schema;
        if (!m_tlv->text().trimmed().isEmpty()) { // Without one, a file that is loaded again keeps its TLVs.
            api::VendorSchema::Binding& binding = *request.mutable_schema()->add_tlvs();
            binding.set_tlv(m_tlv->text().toStdString());
            binding.set_message(m_message->currentText().toStdString());
        }
        send(client, request);
    }

    QLineEdit* m_path;
    QComboBox* m_message = comboBox("message");
    QLineEdit* m_tlv = lineEdit("tlv", {}, "e32473.16");
};

} // namespace

void openSchemaDialog(api::Client& client, const QString& path, QWidget* parent)
{
    (new SchemaDialog(client, path, parent))->open();
}

} // namespace meshdeck::ui
