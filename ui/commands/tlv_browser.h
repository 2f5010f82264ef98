#pragma once

#include "models/api/client.h"
#include "models/api/jobs.pb.h"
#include "ui/widgets/dialog.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QScrollArea;

namespace meshdeck::ui {

/// Reads or writes any TLV through a form made from its descriptor.
class TlvBrowser : public Dialog {
    Q_OBJECT

public:
    TlvBrowser(api::Client& client, api::Selection devices, QWidget* parent);

private:
    void makeForm();
    [[nodiscard]] api::Command commandOf(api::Command::Kind kind) const;
    void read();
    void write();

    api::Client& m_client;
    api::Selection m_devices;
    QComboBox* m_tlv;
    QScrollArea* m_area;
    QLineEdit* m_within;
    QLineEdit* m_answerTo;
    QLabel* m_error;
    std::vector<std::pair<QString, QLineEdit*>> m_fields;
};

} // namespace meshdeck::ui
