#pragma once

#include "models/api/client.h"
#include "models/api/incidents.pb.h"
#include "models/geo/shape.h"
#include "ui/map/replay_bar.h"
#include "ui/widgets/page.h"

namespace meshdeck::ui {

class MapView;

/// The incident or the rollout that the map is showing. It draws an incident's outline and its cause.
class FocusPanel : public QWidget {
    Q_OBJECT

public:
    FocusPanel(api::Client& client, Navigator& navigator, MapView& view, ReplayBar& replay);

    void showIncident(std::uint64_t id);
    void showRollout(std::uint32_t id);
    void leave();
    [[nodiscard]] std::optional<std::uint32_t> rollout() const { return m_rollout; }

Q_SIGNALS:
    void rolloutChanged();
    void failed(const QString& why);

private:
    void takeIncident(const api::GetIncident::Reply& reply);
    void present(const QString& title, const QString& text, ReplayBar::Period period);
    void paintIncident(QPainter& painter) const;

    MapView& m_view;
    ReplayBar& m_replay;
    QLabel* m_title;
    QLabel* m_text;
    views::LiveQuery* m_incidentQuery;
    views::LiveQuery* m_rolloutQuery;
    std::optional<std::uint64_t> m_incident;
    std::optional<std::uint32_t> m_rollout;
    ReplayBar::Period m_period;
    geo::Path m_outline;
    std::optional<geo::Position> m_cause;
    QString m_causeText;
};

} // namespace meshdeck::ui
