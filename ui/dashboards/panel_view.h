#pragma once

#include "ui/dashboards/panel_content.h"
#include "ui/widgets/controls.h"

class QLabel;
class QMenu;

namespace meshdeck::ui {

/// One panel: its title, its content and its menu. It is dragged by its title and resized by its lower right corner.
/// With the focus in it, Shift and an arrow move it, and with Ctrl too they resize it.
class PanelView : public Card {
    Q_OBJECT

public:
    PanelView(api::Panel panel, const PanelContext& context);

    /// Whether it shows this, wherever that is placed.
    [[nodiscard]] bool shows(api::Panel panel) const;
    [[nodiscard]] bool hasData() const { return m_hasData; }
    void setEditable(bool isEditable);

Q_SIGNALS:
    /// Its geometry has been changed by the pointer.
    void dragged();
    void dropped();
    /// In cells.
    void nudged(QPoint by, QSize growth);
    void editWanted();
    void removalWanted();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    enum class Grip { None, Title, Corner };

    [[nodiscard]] Grip gripAt(QPoint point) const;
    QMenu* makeMenu(const PanelContext& context, PanelContent* content);

    api::Panel m_panel;
    QLabel* m_title;
    QLabel* m_note;
    QLabel* m_error;
    QWidget* m_menuButton;
    bool m_hasData = false;
    Grip m_held = Grip::None;
    QPoint m_pressedAt; ///< On the screen.
    QRect m_pressedGeometry;
};

} // namespace meshdeck::ui
