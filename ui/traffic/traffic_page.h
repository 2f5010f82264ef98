#pragma once

#include "models/views/rule_sets.h"
#include "ui/traffic/packet_feed.h"
#include "ui/traffic/packet_pane.h"
#include "ui/widgets/page.h"

class QLineEdit;
class QTableView;

namespace meshdeck::ui {

/// The service's packets or a capture's, taken apart.
class TrafficPage : public Page {
    Q_OBJECT
public:
    TrafficPage(api::Client& client, Navigator& navigator);

    [[nodiscard]] bool hasData() const override { return m_feed->list().rowCount() >= 12 || m_hasWaited; }
    void openCapture(const QString& path) { m_feed->setCapture(path); }
    void saveCapture(const QString& path);
    [[nodiscard]] QLineEdit* ownSearch() const override { return m_filter; }

private:
    QWidget* makeBar(Navigator& navigator);
    void setUpTable(Navigator& navigator);
    void showState();
    void showPacket();
    void askForRules();

    PacketFeed* m_feed;
    views::RuleSets* m_ruleSets;
    QLineEdit* m_filter;
    QLabel* m_status;
    QLabel* m_problem;
    QLabel* m_hint;
    QTableView* m_table;
    PacketPane* m_pane;
    QAction* m_pause = nullptr;
    QAction* m_live = nullptr;
    QAction* m_save = nullptr;
    QAction* m_decode = nullptr;
    QString m_saveProblem;
    bool m_follows = true;
    bool m_hasWaited = false;
};

} // namespace meshdeck::ui
