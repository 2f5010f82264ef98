#pragma once

#include "ui/dashboards/panel_view.h"

namespace meshdeck::ui {

/// Places a dashboard's panels, and lets the operator rearrange them. Its rows share the height that it is given.
class PanelGrid : public QWidget {
    Q_OBJECT

public:
    PanelGrid(api::Client& client, Navigator& navigator);

    /// Panels that stay keep what they show. It waits while a panel is being dragged.
    void setDashboard(const api::Dashboard& dashboard);
    [[nodiscard]] const api::Dashboard& dashboard() const { return m_dashboard; }
    [[nodiscard]] SharedTime& time() const { return m_context.time; }
    [[nodiscard]] bool hasData() const { return std::ranges::all_of(m_views, &PanelView::hasData); }
    /// On a wall nothing can be edited, and all of it fits the screen.
    void setOnWall(bool isOnWall);

Q_SIGNALS:
    void rearranged();
    /// These two give the panel's index.
    void editWanted(int panel);
    void removalWanted(int panel);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    PanelView* makeView(const api::Panel& panel);
    [[nodiscard]] int indexOf(const PanelView* view) const;
    [[nodiscard]] QRect pixelsOf(const QRect& cells) const;
    void placeViews();
    void follow(PanelView* view);
    void drop();
    void nudge(int index, QPoint by, QSize growth);

    PanelContext m_context;
    api::Dashboard m_dashboard;
    std::vector<PanelView*> m_views; ///< In the order of its panels.
    QSizeF m_cell;
    bool m_isOnWall = false;
    PanelView* m_dragged = nullptr;
    api::Dashboard m_beforeDrag;
};

} // namespace meshdeck::ui
