#include "ui/devices/device_dialog.h"

#include "models/base/eui64.h"
#include "models/views/display.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

#include "models/base/listing.h"
#include <QFormLayout>
#include <QLineEdit>

namespace meshdeck::ui {

DeviceDialog::DeviceDialog(api::Client& client, const std::optional<api::Device>& existing, QWidget* parent)
    : QDialog(parent), m_client(client), m_eid(new QLineEdit), m_name(new QLineEdit), m_labels(new QLineEdit),
      m_error(paragraph({}, "error"))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(existing ? tr("Edit device") : tr("Add a device"));
    setMinimumWidth(440);
    m_eid->setObjectName("eid");
    m_eid->setPlaceholderText(tr("16 hex digits, with or without : or -"));
    m_name->setObjectName("name");
    m_name->setPlaceholderText(tr("Optional"));
    m_labels->setObjectName("labels");
    m_labels->setPlaceholderText(tr("Optional, separated by commas"));
    m_error->setObjectName("error");
    m_error->hide();
    QPushButton* cancel = button(tr("Cancel"), "cancel");
    QPushButton* confirmation = button(existing ? tr("Save") : tr("Add"), "save", "primary");

    auto* form = new QFormLayout(this);
    form->setContentsMargins(space::xl, space::xl, space::xl, space::l);
    form->setSpacing(space::m);
    form->addRow(tr("&EID"), m_eid);
    form->addRow(tr("&Name"), m_name);
    form->addRow(tr("&Labels"), m_labels);
    form->addRow(m_error);
    form->addRow(row({nullptr, cancel, confirmation}));
    confirmation->setDefault(true);
    if (existing) {
        m_eid->setText(toText(existing->eid()));
        m_eid->setReadOnly(true);
        m_name->setText(toText(existing->name()));
        m_name->setFocus();
        m_labels->setText(views::labelsOf(*existing));
    }
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(confirmation, &QPushButton::clicked, this, &DeviceDialog::save);
}

void DeviceDialog::save()
{
    api::AddDevices request;
    request.set_update(m_eid->isReadOnly());
    api::AddDevices::Entry& entry = *request.add_devices();
    entry.set_eid(m_eid->text().toStdString());
    entry.set_name(m_name->text().toStdString());
    for (const QString& text : splitLabels(m_labels->text()))
        entry.add_labels(text.toStdString());
    m_client.call(request, this, [this, eid = Eui64::parse(m_eid->text())](const auto& reply) {
        if (!reply) {
            setOrHide(m_error, printable(reply.error().message));
            adjustSize();
            return;
        }
        Q_EMIT saved(eid->value);
        accept();
    });
}

} // namespace meshdeck::ui
