#pragma once

#include "models/api/client.h"
#include "models/api/service.pb.h"
#include "ui/widgets/controls.h"

class QComboBox;

namespace meshdeck::ui {

/// The two things that a device must be given: the service's address and its public key.
class ConnectCard : public Card {
    Q_OBJECT

public:
    explicit ConnectCard(api::Client& client);

private:
    void showStatus(const api::GetStatus::Reply& status);

    QComboBox* m_urls;
};

} // namespace meshdeck::ui
