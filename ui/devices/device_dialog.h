#pragma once

#include "models/api/client.h"
#include "models/api/devices.pb.h"
#include "models/api/inventory.pb.h"
#include "ui/widgets/form_dialog.h"

namespace meshdeck::ui {

/// Adds a device by hand, or changes one's name, labels and properties.
class DeviceDialog : public FormDialog {
    Q_OBJECT

public:
    DeviceDialog(api::Client& client, const std::optional<api::Device>& existing, QWidget* parent);

Q_SIGNALS:
    void saved(std::uint64_t eid);

private:
    void save();
    void addProperties(const api::Device& device);
    [[nodiscard]] Result<api::ImportDevices> changes() const;

    api::Client& m_client;
    QLineEdit* m_eid;
    QLineEdit* m_name;
    QLineEdit* m_labels;
    std::vector<std::pair<std::string, QLineEdit*>> m_properties;
    QLineEdit* m_newProperty = nullptr;
};

} // namespace meshdeck::ui
