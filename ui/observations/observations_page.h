#pragma once

#include "models/api/client.h"
#include "models/views/live_query.h"
#include "ui/observations/observation_pane.h"
#include "ui/widgets/page.h"

namespace meshdeck::ui {

/// What the service observes, publishes and relays.
class ObservationsPage : public Page {
    Q_OBJECT

public:
    ObservationsPage(api::Client& client, Navigator& navigator);

    [[nodiscard]] bool hasData() const override { return m_hasData; }

private:
    QList<QAction*> makeActions();
    void watchService();
    void observe(const QString& eid, const QString& uri);
    void publish(const QString& path);
    void showList(std::vector<api::Observation> observations);
    [[nodiscard]] std::vector<api::Observation> selected() const;
    void enableActions();
    void control(api::ControlObservations::Action action);

    api::Client& m_client;
    Navigator& m_navigator;
    std::vector<api::Observation> m_observations;
    std::uint64_t m_chosen = 0;
    std::uint64_t m_wanted = 0; ///< To be chosen once it is listed.
    FactView* m_list;
    ObservationPane* m_pane = nullptr;
    QStackedWidget* m_stack;
    QLabel* m_note;
    QAction* m_device = nullptr;
    QAction* m_change = nullptr;
    QAction* m_count = nullptr;
    QAction* m_rollCall = nullptr;
    QAction* m_cancel = nullptr;
    QAction* m_resume = nullptr;
    QAction* m_remove = nullptr;
    views::LiveQuery* m_listing = nullptr;
    views::LiveQuery* m_detail = nullptr;
    bool m_hasData = false;
};

} // namespace meshdeck::ui
