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
        addProperties(*existing);
    }
    connect(this, &FormDialog::submitted, this, &DeviceDialog::save);
}

void DeviceDialog::addProperties(const api::Device& device)
{
    for (const api::Property& property : device.properties()) {
        const QString title = views::shown(property.name()).replace('&', "&&");
        m_properties.emplace_back(property.name(), addLine(("property-" + property.name()).c_str(), title,
                                                           toText(property.value()), tr("Empty deletes it")));
    }
    m_newProperty = addLine("newProperty", tr("New property"), {}, tr("Such as address=12 Mill Lane"));
}

/// As an import of one row.
Result<api::ImportDevices> DeviceDialog::changes() const
{
    api::ImportDevices request;
    request.set_last(true);
    api::InventoryEntry& entry = *request.add_entries();
    entry.set_eid(Eui64::parse(m_eid->text()).value_or(Eui64()).value);
    const auto set = [&](const std::string& name, const QString& value) {
        api::Property& property = *entry.add_properties();
        property.set_name(name);
        property.set_value(value.trimmed().toStdString());
    };
    for (const auto& [name, field] : m_properties) {
        if (field->isModified())
            set(name, field->text());
    }
    if (const QString added = m_newProperty->text().trimmed(); !added.isEmpty()) {
        if (added.indexOf('=') < 1)
            return fail(tr("Write a new property as its name, an equals sign and its value."));
        set(added.section('=', 0, 0).trimmed().toStdString(), added.section('=', 1));
    }
    return request;
}

void DeviceDialog::save()
{
    const auto properties = m_newProperty ? changes() : api::ImportDevices();
    if (!properties) {
        showError(properties.error().message);
        return;
    }
    api::AddDevices request;
    request.set_update(m_eid->isReadOnly());
    api::AddDevices::Entry& entry = *request.add_devices();
    entry.set_eid(m_eid->text().toStdString());
    entry.set_name(m_name->text().toStdString());
    for (const QString& text : splitLabels(m_labels->text()))
        entry.add_labels(text.toStdString());
    const auto saveListing = [this, request] {
        send(m_client, request, [this, eid = Eui64::parse(m_eid->text())](const auto&) { Q_EMIT saved(eid->value); });
    };
    if (properties->entries().empty() || properties->entries(0).properties().empty()) {
        saveListing();
        return;
    }
    sendAndStay(m_client, *properties, [saveListing](bool isSaved) {
        if (isSaved)
            saveListing();
    });
}

} // namespace meshdeck::ui
