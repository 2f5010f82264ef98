#pragma once

#include "models/api/client.h"
#include "models/api/pans.pb.h"
#include "models/views/live_query.h"
#include "ui/widgets/page.h"

class QComboBox;
class QLabel;
class QStackedWidget;

namespace meshdeck::ui {

class FactView;
class MeshView;

/// One PAN's routing tree, live, and beside it the node selected.
class MeshPage : public Page {
    Q_OBJECT

public:
    MeshPage(api::Client& client, Navigator& navigator);

    [[nodiscard]] bool hasData() const override { return m_hasData; }
    [[nodiscard]] QLineEdit* ownSearch() const override;

private:
    QWidget* makeToolbar(Navigator& navigator);
    QWidget* makeSide(api::Client& client, Navigator& navigator);
    void showPans(const api::ListPans::Reply& reply);
    void showFacts();

    MeshView* m_view;
    QComboBox* m_pans;
    QComboBox* m_colours;
    FactView* m_facts;
    QWidget* m_nodeButtons = nullptr;
    QStackedWidget* m_stack;
    views::LiveQuery* m_query;
    std::optional<std::int32_t> m_pan; ///< Its number.
    bool m_hasData = false;
};

} // namespace meshdeck::ui
