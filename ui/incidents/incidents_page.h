#pragma once

#include "models/api/incidents.pb.h"
#include "models/documents/backdrop.h"
#include "models/views/live_query.h"
#include "ui/widgets/page.h"

class QPushButton;

namespace meshdeck::ui {

class FactView;
class IncidentPane;

/// The incidents, with the chosen one below them.
class IncidentsPage : public Page {
    Q_OBJECT

public:
    IncidentsPage(api::Client& client, Navigator& navigator, documents::MakeBackdrop backdrop);

    [[nodiscard]] bool hasData() const override { return m_hasData; }
    [[nodiscard]] std::optional<std::uint64_t> subject() const override;
    void showSubject(std::uint64_t incident) override;

private:
    QWidget* makeToolbar(api::Client& client);
    void showIncidents(const api::ListIncidents::Reply& reply);
    void showStorm(std::optional<std::uint64_t> storm);

    FactView* m_list;
    IncidentPane* m_pane;
    QPushButton* m_all;
    QPushButton* m_back;
    views::LiveQuery* m_query = nullptr;
    std::optional<std::uint64_t> m_storm; ///< Whose incidents are listed.
    std::vector<std::uint64_t> m_ids;     ///< By row.
    bool m_isFilling = false;
    bool m_hasData = false;
};

} // namespace meshdeck::ui
