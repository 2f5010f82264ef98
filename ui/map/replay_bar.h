#pragma once

#include "models/api/client.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace meshdeck::views {
class LiveQuery;
}

namespace meshdeck::ui {

class ReplaySlider;

/// Chooses the past time that the map shows. Bars behind its slider tell when devices were unavailable.
class ReplayBar : public QWidget {
    Q_OBJECT

public:
    struct Period {
        Instant start;
        Instant end;
    };

    explicit ReplayBar(api::Client& client);

    /// Empty while it is closed, and the map is live.
    [[nodiscard]] std::optional<Instant> time() const;
    /// On the last 24 hours, at their end.
    void open();
    /// On a period with a name, such as that of an incident, with some time before and after it.
    void open(const QString& name, Period period, Instant time);
    void leave();
    void play();
    void setFilter(const QString& filter);

Q_SIGNALS:
    void timeChanged();

private:
    void choosePeriod();
    void showTime();

    QComboBox* m_periods;
    QAction* m_play;
    ReplaySlider* m_slider;
    QLabel* m_time;
    views::LiveQuery* m_query;
    QTimer m_playing;
    Period m_period;
    Period m_named;
    QString m_filter;
};

} // namespace meshdeck::ui
