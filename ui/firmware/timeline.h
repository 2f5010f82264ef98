#pragma once

#include "models/api/firmware.pb.h"
#include "models/base/calendar.h"

#include "models/api/incidents.pb.h"
#include "models/api/plans.pb.h"
#include <QAbstractScrollArea>

namespace meshdeck::ui {

/// All rollouts on a calendar, a row each: transfer, maintenance windows, waves, and an activation that can be dragged.
/// Silences lie behind them all. It is also the list from which one is chosen. timeline_painting.cpp draws it.
class Timeline : public QAbstractScrollArea {
    Q_OBJECT

public:
    Timeline();

    void setRollouts(std::vector<api::Rollout> rollouts);
    void setSharedPans(const api::ListSharedPans::Reply& shared);
    void setSilences(const api::ListSilences::Reply& silences);
    /// Otherwise it is only as high as three rows.
    void setExpanded(bool isExpanded);
    /// Shows this much time, mostly ahead of now.
    void setSpan(Duration span);
    void select(std::uint32_t id);
    /// Null if there is none.
    [[nodiscard]] const api::Rollout* selected() const;
    /// In the viewport. Empty if the rollout has no activation that can be moved.
    [[nodiscard]] std::optional<QPoint> handleOf(std::uint32_t id) const;
    [[nodiscard]] QString tooltipAt(const QPoint& point) const;

Q_SIGNALS:
    void selectionChanged();
    /// On the clashes of the selected one.
    void remarkChanged(const QString& text);
    /// It has been scrolled near its last row, and has so many rollouts that have ended.
    void endReached(std::uint32_t ended);
    void dragged(const meshdeck::api::Rollout& rollout, meshdeck::Instant time);

protected:
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    static constexpr int namesWidth = 232;
    static constexpr int axisHeight = 24;
    static constexpr int trackHeight = 42;

    /// Another rollout that sends into the same PANs at the same time.
    struct Clash {
        const api::Rollout* other = nullptr;
        const api::ListSharedPans::Pair* shared = nullptr;
        std::vector<Span> spans;
    };

    [[nodiscard]] static std::optional<Instant> movableActivation(const api::Rollout& rollout);
    [[nodiscard]] static QString waveLabel(const api::Rollout& rollout, std::uint32_t wave);
    [[nodiscard]] static Span comingMonths() { return {wallClock(), wallClock() + 60 * 24h}; }
    [[nodiscard]] std::vector<Clash> clashesOf(const api::Rollout& rollout, Span within) const;
    [[nodiscard]] QString clashText(const api::Rollout& rollout) const;
    void announceSelection();
    [[nodiscard]] Span shown() const { return {start(), start() + m_span}; }
    [[nodiscard]] QRect stripOf(Span time, int top, int height) const;
    [[nodiscard]] Instant start() const;
    [[nodiscard]] int xOf(Instant time) const;
    [[nodiscard]] Instant timeAt(int x) const;
    [[nodiscard]] QRect rowRect(int row) const;
    [[nodiscard]] int rowAt(int y) const;
    [[nodiscard]] int rowOf(std::uint32_t id) const;
    [[nodiscard]] bool isOnHandle(const QPoint& point) const;
    void fitScrollBar();
    void paintAxis(QPainter& painter) const;
    void paintSilences(QPainter& painter) const;
    void paintName(QPainter& painter, const api::Rollout& rollout, const QRect& row) const;
    void paintTrack(QPainter& painter, const api::Rollout& rollout, const QRect& row) const;
    void paintActivation(QPainter& painter, const api::Rollout& rollout, const QRect& row) const;

    std::vector<api::Rollout> m_rollouts;
    api::ListSharedPans::Reply m_shared;
    api::ListSilences::Reply m_silences;
    bool m_isExpanded = false;
    std::uint32_t m_selected = 0;
    Duration m_span = 24h;
    Duration m_shift{}; ///< How far it is panned.
    std::optional<QPoint> m_pressed;
    bool m_holdsHandle = false;
    std::optional<Instant> m_draggedTo;
};

} // namespace meshdeck::ui
