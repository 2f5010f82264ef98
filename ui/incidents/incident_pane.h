#pragma once

#include "models/api/incidents.pb.h"
#include "models/documents/backdrop.h"
#include "models/views/live_query.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/page.h"

namespace meshdeck::ui {

class FactView;

/// One incident: where to go, who is affected, and what has been noted.
class IncidentPane : public Card {
    Q_OBJECT

public:
    IncidentPane(api::Client& client, Navigator& navigator, documents::MakeBackdrop backdrop);

    void setIncident(std::uint64_t id);
    [[nodiscard]] std::optional<std::uint64_t> incident() const { return m_id; }

Q_SIGNALS:
    void stormOpened(std::uint64_t id);

private:
    QWidget* makeButtons(Navigator& navigator);
    void showIncident(const api::GetIncident::Reply& reply);
    /// The filter for its devices.
    [[nodiscard]] QString filter() const;
    void assign();
    void addNote();
    void saveCrewSheet();

    api::Client& m_client;
    documents::MakeBackdrop m_backdrop;
    QLabel* m_title;
    FactView* m_facts;
    FactView* m_members;
    FactView* m_notes;
    QPushButton* m_storm;
    views::LiveQuery* m_query;
    std::optional<std::uint64_t> m_id;
    api::GetIncident::Reply m_shown;
};

} // namespace meshdeck::ui
