#pragma once

#include "models/api/devices.pb.h"
#include "models/base/eui64.h"
#include "models/views/live_query.h"
#include "ui/widgets/controls.h"

namespace meshdeck::ui {

class FactView;
class TimelinePanel;

/// Everything known about one device, live.
class DevicePane : public Card {
    Q_OBJECT

public:
    /// The actions stand beside its title.
    DevicePane(api::Client& client, const QList<QAction*>& actions);

    void showDevice(Eui64 eid);
    /// Empty until the service has answered.
    [[nodiscard]] std::optional<api::Device> device() const;
    /// Asks the device itself for its present values.
    void readLive();

Q_SIGNALS:
    void deviceShown();

private:
    void showDetail(const api::GetDevice::Reply& detail);

    api::Client& m_client;
    std::optional<Eui64> m_eid;
    api::Device m_device;
    QLabel* m_title;
    QLabel* m_mark;
    QLabel* m_state;
    QLabel* m_progress;
    QLabel* m_error;
    FactView* m_summary;
    FactView* m_registrations;
    FactView* m_tlvs;
    TimelinePanel* m_timeline;
    views::LiveQuery* m_query;
};

} // namespace meshdeck::ui
