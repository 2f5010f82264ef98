#pragma once

#include "models/api/client.h"
#include "models/api/devices.pb.h"
#include "ui/widgets/page.h"

class QLabel;

namespace meshdeck::views {
class LiveQuery;
}

namespace meshdeck::ui {

class MapSelection;

/// Says what is selected on the map, and has what can be done with it.
class SelectionPanel : public QWidget {
    Q_OBJECT

public:
    SelectionPanel(api::Client& client, Navigator& navigator, MapSelection& selection);

    /// Also for the map's own menu and keys.
    [[nodiscard]] const QList<QAction*>& deviceActions() const { return m_actions; }

Q_SIGNALS:
    void failed(const QString& why);

private:
    void makeActions(Navigator& navigator);
    void showSelection();
    void showDevice(const api::Device& device);
    void exportSelection();

    api::Client& m_client;
    MapSelection& m_selection;
    QLabel* m_title;
    QLabel* m_details;
    QWidget* m_buttons = nullptr;
    QAction* m_saveArea = nullptr;
    QList<QAction*> m_actions;
    views::LiveQuery* m_query = nullptr;
};

} // namespace meshdeck::ui
