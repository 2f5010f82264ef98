#pragma once

#include "models/views/live_query.h"
#include "ui/widgets/controls.h"

namespace meshdeck::ui {

class TimeChart;

/// Registrations and reports over time.
class ActivityCard : public Card {
    Q_OBJECT

public:
    explicit ActivityCard(api::Client& client);

private:
    TimeChart* m_chart;
    Seconds m_span{};
    views::LiveQuery* m_query;
};

} // namespace meshdeck::ui
