#pragma once

#include "models/views/sketch.h"

#include <QObject>
#include <QPointF>

class QKeyEvent;
class QMouseEvent;
class QPainter;

namespace meshdeck::ui {

class MapSelection;
class MapView;

/// Selects on the map and drags a device, by mouse or keyboard. The view gets the input that it does not take.
class MapTools : public QObject {
    Q_OBJECT

public:
    /// Empty for the pointer, which pans and picks single devices.
    using Tool = std::optional<views::Sketch::Kind>;

    MapTools(MapView& view, MapSelection& selection);

    void setTool(Tool tool);

Q_SIGNALS:
    /// After a sketch it is the pointer again.
    void toolChanged(meshdeck::ui::MapTools::Tool tool);
    void deviceDropped(std::uint64_t eid, meshdeck::geo::Position position);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// These four tell whether they have taken the event.
    bool press(const QMouseEvent& event);
    bool drag(const QMouseEvent& event);
    bool release(const QMouseEvent& event);
    bool type(const QKeyEvent& event);

    void pick(QPointF pixel, bool toggles);
    void pickNext(bool isBackwards);
    void addCorner(QPointF pixel);
    void finishSketch();
    /// While the keyboard draws, the crosshair is the last corner.
    [[nodiscard]] std::optional<views::Sketch> sketchSoFar() const;
    void paint(QPainter& painter) const;

    MapView& m_view;
    MapSelection& m_selection;
    Tool m_tool;
    std::optional<views::Sketch> m_sketch;
    std::optional<QPointF> m_pressedAt;
    bool m_hasDragged = false;
    /// The selected device while the mouse holds it: where it stood, and where it is.
    std::optional<std::pair<geo::Position, geo::Position>> m_held;
};

} // namespace meshdeck::ui
