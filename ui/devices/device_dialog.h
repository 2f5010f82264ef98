#pragma once

#include "models/api/client.h"
#include "models/api/devices.pb.h"

#include <QDialog>

class QLabel;
class QLineEdit;

namespace meshdeck::ui {

/// Adds a device by hand, or changes one's name and labels. It deletes itself when it closes.
class DeviceDialog : public QDialog {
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
    QLabel* m_error;
};

} // namespace meshdeck::ui
