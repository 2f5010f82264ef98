#pragma once

#include "models/api/client.h"
#include "ui/directory/endpoint_tree.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/fact_view.h"
#include "ui/widgets/page.h"

namespace meshdeck::ui {

/// The chosen endpoint or resource, and what can be done with it.
class ResourcePane : public Card {
    Q_OBJECT

public:
    ResourcePane(api::Client& client, Navigator& navigator);

    void showRow(const EndpointTree::Row& row);
    [[nodiscard]] QList<QAction*> commands() const { return m_onResource + QList{m_device, m_remove}; }

private:
    [[nodiscard]] api::AskResource requestTo(api::AskResource::Method method) const;
    void ask(const api::AskResource& request);
    void openPutDialog();

    api::Client& m_client;
    api::DirectoryEndpoint m_endpoint;
    std::string m_target;
    QLabel* m_title;
    FactView* m_facts;
    QLabel* m_answer;
    QList<QAction*> m_onResource;
    QAction* m_device;
    QAction* m_remove;
};

} // namespace meshdeck::ui
