#pragma once

#include "models/api/client.h"
#include "models/api/devices.pb.h"
#include "ui/widgets/form_dialog.h"

namespace meshdeck::ui {

/// Adds a device by hand, or changes one's name and labels.
class DeviceDialog : public FormDialog {
    Q_OBJECT

public:
    DeviceDialog(api::Client& client, const std::optional<api::Device>& existing, QWidget* parent);

Q_SIGNALS:
    void saved(std::uint64_t eid);

private:
    void save();

    api::Client& m_client;
    QLineEdit* m_eid;
    QLineEdit* m_name;
    QLineEdit* m_labels;
};

} // namespace meshdeck::ui
