#pragma once

#include "models/api/client.h"
#include "models/api/watch.pb.h"
#include "models/views/live_query.h"
#include "ui/widgets/page.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;

namespace meshdeck::ui {

class FactView;
class Notifier;

/// Open alarms, all events, and the audit trail.
class EventsPage : public Page {
    Q_OBJECT

public:
    EventsPage(api::Client& client, Navigator& navigator);

    [[nodiscard]] bool hasData() const override { return m_hasData; }
    [[nodiscard]] QLineEdit* ownSearch() const override { return m_text; }

private:
    QWidget* makeToolbar();
    QWidget* makeRangeBar();
    void exportEvents();
    QWidget* makeFooter(Navigator& navigator);
    [[nodiscard]] api::ListEvents request() const;
    /// Empty for all.
    void setDevices(const std::vector<std::uint64_t>& eids);
    void ask(std::optional<std::uint64_t> beyond = {});
    void showEvents(const api::ListEvents& asked, const api::ListEvents::Reply& reply);
    [[nodiscard]] std::vector<api::Event> selected() const;
    void showSelection();
    void acknowledge();

    api::Client& m_client;
    api::ListEvents::Log m_log = api::ListEvents::OPEN_ALARMS;
    std::optional<std::uint64_t> m_beyond; ///< The last event of the page before.
    api::ListEvents::Reply m_shown;
    FactView* m_events;
    FactView* m_actions;
    QComboBox* m_kind;
    QLineEdit* m_text;
    QCheckBox* m_unacknowledged;
    QLineEdit* m_from;
    QLineEdit* m_to;
    QComboBox* m_order;
    Notifier* m_notifier;
    QLabel* m_note;
    QPushButton* m_acknowledge;
    QPushButton* m_devices;
    QPushButton* m_mesh;
    QPushButton* m_flow;
    QPushButton* m_rollout;
    QPushButton* m_incident;
    QPushButton* m_older;
    QPushButton* m_newest;
    QPushButton* m_onlyDevices = nullptr;
    std::vector<std::uint64_t> m_among;
    views::LiveQuery* m_query;
    bool m_hasData = false;
};

} // namespace meshdeck::ui
