#pragma once

#include "models/api/client.h"
#include "models/api/firmware.pb.h"
#include "models/api/incidents.pb.h"
#include "models/base/calendar.h"
#include "ui/chart/time_chart.h"

#include <QTimer>

#include <QPointer>
#include <deque>

namespace meshdeck::ui {

/// What the panels of a dashboard have in common: the time that they show, the pointer, the marks, and their turns to
/// draw.
class SharedTime : public QObject {
    Q_OBJECT

public:
    /// It asks for the marks while `shown` is.
    SharedTime(api::Client& client, QWidget* shown);

    /// So much, up to the present.
    void follow(Duration span);
    void fix(Span range);
    [[nodiscard]] bool isLive() const { return !m_end; }
    [[nodiscard]] Duration span() const { return m_span; }
    [[nodiscard]] Span range() const;
    /// The rollouts and the largest incidents that began in the range.
    [[nodiscard]] std::vector<TimeChart::Mark> marks() const;

    /// Joins a chart to the others.
    void attach(TimeChart* chart);
    /// Runs one job a frame, so that replies which come together do not stall the console. It replaces a waiting job of
    /// the same owner.
    void drawSoon(QObject* owner, std::function<void()> job);

Q_SIGNALS:
    /// At once, and `settled` when a drag has paused.
    void changed();
    void settled();
    /// The remark is that of the chart under the pointer.
    void pointerMoved(std::optional<meshdeck::Instant> time, const QString& remark);

private:
    void drawNext();

    Duration m_span = 24h;
    std::optional<Instant> m_end;
    api::ListRollouts::Reply m_rollouts;
    api::ListIncidents::Reply m_incidents;
    QTimer m_settling;
    QTimer m_frames;
    std::deque<std::pair<QPointer<QObject>, std::function<void()>>> m_jobs;
};

} // namespace meshdeck::ui
