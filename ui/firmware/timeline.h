#pragma once

#include "models/api/firmware.pb.h"
#include "models/base/calendar.h"

#include <QAbstractScrollArea>

namespace meshdeck::ui {

/// All rollouts on a calendar, a row each: transfer, maintenance windows, and an activation that can be dragged.
/// It is also the list from which one is chosen.
class Timeline : public QAbstractScrollArea {
    Q_OBJECT

public:
    Timeline();

    void setRollouts(std::vector<api::Rollout> rollouts);
    /// Shows this much time, mostly ahead of now.
    void setSpan(Duration span);
    void select(std::uint32_t id);
    /// Null if there is none.
    [[nodiscard]] const api::Rollout* selected() const;
    /// In the viewport. Empty if the rollout has no activation that can be moved.
    [[nodiscard]] std::optional<QPoint> handleOf(std::uint32_t id) const;

Q_SIGNALS:
    void selectionChanged();
    void dragged(const meshdeck::api::Rollout& rollout, meshdeck::Instant time);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] Instant start() const;
    [[nodiscard]] int xOf(Instant time) const;
    [[nodiscard]] Instant timeAt(int x) const;
    [[nodiscard]] QRect rowRect(int row) const;
    [[nodiscard]] int rowAt(int y) const;
    [[nodiscard]] int rowOf(std::uint32_t id) const;
    [[nodiscard]] bool isOnHandle(const QPoint& point) const;
    void fitScrollBar();
    void paintAxis(QPainter& painter) const;
    void paintName(QPainter& painter, const api::Rollout& rollout, const QRect& row) const;
    void paintTrack(QPainter& painter, const api::Rollout& rollout, const QRect& row) const;
    void paintActivation(QPainter& painter, const api::Rollout& rollout, const QRect& row) const;

    std::vector<api::Rollout> m_rollouts;
    std::uint32_t m_selected = 0;
    Duration m_span = 24h;
    Duration m_shift{}; ///< How far it is panned.
    std::optional<QPoint> m_pressed;
    bool m_holdsHandle = false;
    std::optional<Instant> m_draggedTo;
};

} // namespace meshdeck::ui
