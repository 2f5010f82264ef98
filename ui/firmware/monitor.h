#pragma once

#include "models/api/client.h"
#include "models/api/firmware.pb.h"
#include "models/views/live_query.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/page.h"

class QTabWidget;

namespace meshdeck::ui {

class FactView;
class HealthView;
class HeatMap;
class MemberList;
class RolloutControls;
class WaveBars;

/// One rollout, live.
class Monitor : public Card {
    Q_OBJECT

public:
    Monitor(api::Client& client, Navigator& navigator);

    void setRollout(const api::Rollout& rollout);
    [[nodiscard]] RolloutControls& controls() const { return *m_controls; }

private:
    QWidget* makeLegend();
    QWidget* makeReportButton(api::Client& client);
    void showStage(std::optional<api::RolloutDevice::Stage> stage);

    api::Rollout m_rollout;
    QLabel* m_title;
    QLabel* m_status;
    QLabel* m_error;
    RolloutControls* m_controls;
    WaveBars* m_waves;
    HeatMap* m_map;
    MemberList* m_members;
    HealthView* m_health;
    FactView* m_plan;
    QTabWidget* m_tabs;
    QWidget* m_legend = nullptr;
    QWidget* m_left = nullptr; ///< Only ever grows, so that changing counts do not shake the page.
    std::vector<QPushButton*> m_stages;
    views::LiveQuery* m_mapQuery;
};

} // namespace meshdeck::ui
