#include "ui/devices/device_dialog.h"

#include "models/base/eui64.h"
#include "models/views/display.h"

#include "models/base/listing.h"
#include <QLineEdit>

namespace meshdeck::ui {

DeviceDialog::DeviceDialog(api::Client& client, const std::optional<api::Device>& existing, QWidget* parent)
    : FormDialog(existing ? tr("Edit device") : tr("Add a device"), existing ? tr("Save") : tr("Add"), parent),
      m_client(client), m_eid(addLine("eid", "EID", {}, tr("16 hex digits, with or without : or -"))),
      m_name(addLine("name", tr("Name"), {}, tr("Optional"))),
      m_labels(addLine("labels", tr("Labels"), {}, tr("Optional, separated by commas")))
{
    m_eid->setFocus();
    if (existing) {
        m_eid->setText(toText(existing->eid()));
        m_eid->setReadOnly(true);
        m_name->setText(toText(existing->name()));
        m_name->setFocus();
        m_labels->setText(views::labelsOf(*existing));
    }
    connect(this, &FormDialog::submitted, this, &DeviceDialog::save);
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
    send(m_client, request, [this, eid = Eui64::parse(m_eid->text())](const auto&) { Q_EMIT saved(eid->value); });
}

} // namespace meshdeck::ui
