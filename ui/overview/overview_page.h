#pragma once

#include "models/api/client.h"
#include "models/api/devices.pb.h"
#include "ui/widgets/page.h"

class QLabel;
class QStackedLayout;

namespace meshdeck::ui {

class AvailabilityCard;
class CountBar;
class CountTile;

/// What needs the operator, and how the fleet has been doing.
class OverviewPage : public Page {
    Q_OBJECT

public:
    /// `whenEmpty` stands in until there is a device.
    OverviewPage(api::Client& client, Navigator& navigator, QWidget* whenEmpty);

    [[nodiscard]] bool hasData() const override;

private:
    [[nodiscard]] QLayout* makeTiles();
    [[nodiscard]] QWidget* makeFirmwareCard();
    void showCensus(const api::GetCensus::Reply& census);

    Navigator& m_navigator;
    QStackedLayout* m_stack;
    AvailabilityCard* m_availability;
    CountTile* m_total = nullptr;
    std::map<api::Device::State, CountTile*> m_states;
    std::vector<CountBar*> m_versions;
    QLabel* m_versionNote = nullptr;
    std::optional<api::GetCensus::Reply> m_census;
};

} // namespace meshdeck::ui
