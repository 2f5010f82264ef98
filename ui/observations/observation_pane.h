#pragma once

#include "models/api/client.h"
#include "models/api/dashboards.pb.h"
#include "models/api/observations.pb.h"
#include "ui/chart/time_chart.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"

class QComboBox;
class QStackedWidget;
class QTabWidget;

namespace meshdeck::ui {

/// One observation: its value and its observers over time, its log, and its group's data.
class ObservationPane : public Card {
    Q_OBJECT

public:
    ObservationPane(api::Client& client, const QList<QAction*>& actions);

    /// The request for what it does not have yet.
    [[nodiscard]] api::GetObservation nextRequest(std::uint64_t id) const;
    void take(const api::GetObservation& asked, const api::GetObservation::Reply& reply);
    [[nodiscard]] const api::Observation& observation() const { return m_observation; }
    [[nodiscard]] std::size_t logSize() const { return m_log.size(); }

private:
    void showTab();
    void chartValues();
    [[nodiscard]] std::vector<const api::Notice*> logEntries() const;
    [[nodiscard]] api::Panel panelOfKind(api::Panel::Kind kind) const;
    void fill(TimeChart& chart, TimeChart::Data values) const;

    api::Observation m_observation;
    std::map<std::uint64_t, api::Notice> m_log;
    QLabel* m_title;
    QLabel* m_summary;
    QTabWidget* m_tabs;
    QComboBox* m_reading;
    QStackedWidget* m_valueTab;
    QLabel* m_text;
    TimeChart* m_values = new TimeChart;
    QString m_charted; ///< What that chart was made for.
    TimeChart* m_observers;
    FactView* m_logView;
    FactView* m_facts;
};

} // namespace meshdeck::ui
