#pragma once

#include "models/views/live_query.h"
#include "ui/performance/captures_dialog.h"
#include "ui/widgets/page.h"

class QLabel;
class QPushButton;
class QStackedWidget;

namespace meshdeck::ui {

class FlowList;
class FlowPane;

/// Loss and delay on the paths that the service measures, and on those in captures.
class PerformancePage : public Page {
    Q_OBJECT

public:
    PerformancePage(api::Client& client, Navigator& navigator, Analyzer analyzer);
    [[nodiscard]] bool hasData() const override { return m_hasData; }

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QList<QAction*> makeActions();
    QWidget* makeToolbar();
    void watchService();
    void measure(const std::vector<std::uint64_t>& eids, const QString& uri = {});
    void openCaptures(const QStringList& paths);
    void showSource(bool isCaptures);
    void showFlows(std::vector<api::Flow> flows);
    void showChosen();
    void enableActions();
    void control(api::ControlFlows::Action action);

    api::Client& m_client;
    Navigator& m_navigator;
    Analyzer m_analyzer;
    api::Analysis m_analysis;
    bool m_showsCaptures = false;
    bool m_hasData = false;
    FlowList* m_list;
    FlowPane* m_pane = nullptr;
    QStackedWidget* m_stack;
    QLabel* m_note;
    QPushButton* m_live;
    QPushButton* m_captured;
    QAction* m_stop = nullptr;
    QAction* m_resume = nullptr;
    QAction* m_device = nullptr;
    QAction* m_remove = nullptr;
    views::LiveQuery* m_flows = nullptr;
    views::LiveQuery* m_detail = nullptr;
};

} // namespace meshdeck::ui
