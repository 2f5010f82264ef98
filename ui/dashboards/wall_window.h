#pragma once

#include "ui/dashboards/panel_grid.h"

class QLabel;

namespace meshdeck::ui {

/// A dashboard on the whole screen, for a wall that nobody operates. It says when what it shows is stale, and goes back
/// to the present if someone has left it in the past. Escape and F11 close it.
class WallWindow : public QWidget {
    Q_OBJECT

public:
    /// It borrows the grid, which its owner must take back on `closed`.
    WallWindow(api::Client& client, PanelGrid* grid, QWidget* parent);

Q_SIGNALS:
    void closed();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void showState();

    PanelGrid* m_grid;
    QLabel* m_title;
    QLabel* m_period;
    QLabel* m_stale;
    QLabel* m_clock;
    Instant m_answeredAt = wallClock(); ///< When the service last did.
};

} // namespace meshdeck::ui
