#pragma once

#include "models/api/client.h"
#include "models/api/pans.pb.h"
#include "models/views/live_query.h"
#include "ui/widgets/page.h"

class QLabel;
class QPushButton;
class QStackedWidget;

namespace meshdeck::ui {

class FactView;
class HistoryPanel;

/// Where the network is weak: each PAN's health and airtime, and the relays and links that most devices depend on.
class PansPage : public Page {
    Q_OBJECT

public:
    PansPage(api::Client& client, Navigator& navigator);

    [[nodiscard]] bool hasData() const override { return m_hasData; }
    [[nodiscard]] std::optional<std::uint64_t> subject() const override;
    void showSubject(std::uint64_t panNumber) override;

private:
    QWidget* makeDetail(Navigator& navigator);
    void followRelays();
    void followUnregistered();
    void showPans(const api::ListPans::Reply& reply);
    void showPan(const api::Pan& pan);
    void showRelays(const api::GetRelays::Reply& reply);
    void edit();

    api::Client& m_client;
    api::ListPans::Reply m_pans;
    std::optional<api::Pan> m_shown;
    api::GetRelays::Reply m_ranking;
    views::LiveQuery* m_rankingQuery = nullptr;
    views::LiveQuery* m_unregisteredQuery = nullptr;
    QStackedWidget* m_stack;
    FactView* m_list;
    FactView* m_facts;
    FactView* m_relays;
    FactView* m_weakLinks;
    FactView* m_unregistered;
    HistoryPanel* m_history;
    QLabel* m_title;
    QLabel* m_warning;
    bool m_hasData = false;
};

} // namespace meshdeck::ui
