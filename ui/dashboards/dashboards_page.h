#pragma once

#include "models/api/client.h"
#include "models/api/dashboards.pb.h"
#include "ui/widgets/page.h"

#include <QPointer>

class QComboBox;
class QLabel;
class QMenu;
class QScrollArea;
class QStackedWidget;

namespace meshdeck::ui {

class PanelGrid;

/// One of the service's dashboards, with what is needed to make and change them. Every change is saved at once.
class DashboardsPage : public Page {
    Q_OBJECT

public:
    DashboardsPage(api::Client& client, Navigator& navigator);

    [[nodiscard]] bool hasData() const override;

private:
    QWidget* makeToolbar();
    QMenu* makeMenu();
    void showList(const api::ListDashboards::Reply& reply);
    void showChosen();
    void choose(const QString& name);
    void save(const api::Dashboard& dashboard);
    /// A negative index adds one.
    void editPanel(int index);
    void removePanel(int index);
    /// Asks for the name under which this is to be saved.
    void saveAs(const api::Dashboard& dashboard, const QString& title);
    void importDashboard();
    void exportDashboard();
    void removeDashboard();
    void openWall();

    api::Client& m_client;
    PanelGrid* m_grid;
    QScrollArea* m_area;
    QStackedWidget* m_stack;
    QComboBox* m_choice;
    QLabel* m_remark;
    QLabel* m_error;
    QAction* m_remove = nullptr;
    QPointer<QWidget> m_wall;
    api::ListDashboards::Reply m_listed;
    QString m_chosen; ///< It may not be listed yet.
    int m_savesUnderWay = 0;
};

} // namespace meshdeck::ui
