#pragma once

#include "models/api/client.h"
#include "models/api/devices.pb.h"
#include "models/api/service.pb.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/page.h"

namespace meshdeck::ui {

/// Says what has reached the service, and what keeps it from becoming a device that is Up.
class ArrivalsCard : public Card {
    Q_OBJECT

public:
    ArrivalsCard(api::Client& client, Navigator& navigator);

private:
    void showArrivals();

    QLabel* m_text;
    api::GetStatus::Reply m_status;
    std::uint32_t m_registering = 0;
};

} // namespace meshdeck::ui
