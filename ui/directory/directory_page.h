#pragma once

#include "models/views/live_query.h"
#include "ui/directory/replication_view.h"
#include "ui/directory/resource_pane.h"

class QLineEdit;
class QStackedWidget;

namespace meshdeck::ui {

/// What the fleet offers, and how the directory is replicated.
class DirectoryPage : public Page {
    Q_OBJECT

public:
    DirectoryPage(api::Client& client, Navigator& navigator);

    [[nodiscard]] bool hasData() const override { return m_hasData; }
    [[nodiscard]] QLineEdit* ownSearch() const override { return m_search; }

private:
    void watchService();
    void showStatus(const api::GetDirectory::Reply& status);
    void showEndpoints(const api::BrowseDirectory& asked, const Result<api::BrowseDirectory::Reply>& reply);
    void addUpstream();
    void removeUpstream(const api::Upstream& upstream);

    api::Client& m_client;
    api::GetDirectory::Reply m_status;
    QLineEdit* m_search;
    QLabel* m_note;
    ReplicationView* m_replication;
    EndpointTree* m_tree;
    ResourcePane* m_pane;
    QStackedWidget* m_stack;
    QPushButton* m_remove = nullptr;
    views::LiveQuery* m_browsing = nullptr;
    std::optional<std::string> m_opened; ///< The search for which the tree was last opened up.
    bool m_hasData = false;
};

} // namespace meshdeck::ui
