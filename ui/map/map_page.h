#pragma once

#include "models/api/client.h"
#include "models/api/map.pb.h"
#include "ui/widgets/page.h"

class QLabel;
class QPushButton;

namespace meshdeck::views {
class LiveQuery;
}

namespace meshdeck::ui {

class ColourBox;
class DeviceMover;
class FocusPanel;
class MapLegend;
class MapSelection;
class MapSources;
class MapTools;
class MapView;
class ReplayBar;
class SelectionPanel;

/// The fleet on a map. It asks the service for the clusters or the devices of what is in view.
class MapPage : public Page {
    Q_OBJECT

public:
    MapPage(api::Client& client, Navigator& navigator, MapSources& sources);

    [[nodiscard]] bool hasData() const override;
    [[nodiscard]] bool isSearchable() const override { return true; }

Q_SIGNALS:
    /// The service has answered for this view.
    void refreshed(const meshdeck::api::GetMap& asked);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    /// When the view goes to the devices that match the filter.
    enum class Fitting { No, IfNoneInView, Yes };

    QWidget* makeToolbar();
    QWidget* makeCanvas();
    QWidget* makeSide();
    void addMapActions();
    void connectParts();
    void followNavigator();

    [[nodiscard]] api::GetMap request() const;
    void take(const api::GetMap& asked, const Result<api::GetMap::Reply>& reply);
    void fitIfDue(const api::GetMap::Reply& map);
    void showCounts(const api::GetMap::Reply& map);
    void showProblems();
    void showError(const QString& why);
    void setFilter(const QString& filter);
    void showMatches(const QString& filter);
    void showDevices(const std::vector<std::uint64_t>& eids);

    api::Client& m_client;
    Navigator& m_navigator;
    MapSources& m_sources;
    MapView* m_view;
    MapSelection* m_selection;
    MapTools* m_tools;
    ReplayBar* m_replay;
    FocusPanel* m_focus;
    SelectionPanel* m_selected;
    DeviceMover* m_mover;
    MapLegend* m_legend;
    ColourBox* m_colours;
    QLabel* m_count;
    QPushButton* m_unplaced;
    QWidget* m_noPositions = nullptr;
    QLabel* m_problems;
    views::LiveQuery* m_query = nullptr;

    QString m_filter;
    Fitting m_fitting = Fitting::Yes;
    bool m_isCurrent = false;
    QString m_queryError;
    QString m_actionError; ///< It stays until the selection changes.
};

} // namespace meshdeck::ui
