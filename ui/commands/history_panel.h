#pragma once

#include "models/api/client.h"
#include "models/api/watch.pb.h"
#include "models/views/live_query.h"
#include "ui/chart/time_chart.h"

#include "models/api/dashboards.pb.h"
#include <QWidget>

class QLabel;

namespace meshdeck::ui {

class QuantityBox;

/// One metric over time: of some devices side by side, or the middle and spread of many.
class HistoryPanel : public QWidget {
    Q_OBJECT

public:
    explicit HistoryPanel(api::Client& client);

    /// The request's EIDs, filter, PAN or group.
    void setSubject(const api::GetHistory& subject);
    void setMarks(std::vector<TimeChart::Mark> marks);

private:
    void showHistory(const api::GetHistory& asked, const Result<api::GetHistory::Reply>& reply);
    [[nodiscard]] api::Panel pinnedPanel() const;

    std::optional<api::GetHistory> m_request;
    api::GetHistory::Span m_span = api::GetHistory::HOUR;
    std::string m_subject; ///< As it was given.
    std::string m_charted; ///< The request that the chart was made for.
    QuantityBox* m_metric;
    QLabel* m_note;
    TimeChart* m_chart;
    views::LiveQuery* m_query;
};

} // namespace meshdeck::ui
