#pragma once

#include "models/api/client.h"
#include "models/api/inventory.pb.h"
#include "ui/widgets/page.h"

class QLabel;
class QLineEdit;
class QPushButton;

namespace meshdeck::ui {

class FactView;
class HistoryPanel;

/// The configuration groups: what each sets, which devices differ, and how they fare.
class GroupsPage : public Page {
    Q_OBJECT

public:
    GroupsPage(api::Client& client, Navigator& navigator);

    [[nodiscard]] bool hasData() const override { return !m_groups.groups().empty(); }

private:
    QWidget* makeSettings();
    QWidget* makeDetail(Navigator& navigator);
    void showGroups(const api::ListGroups::Reply& reply);
    void showGroup(const api::ConfigGroup& group);
    /// What differs from the stored group.
    [[nodiscard]] api::SaveGroup edits() const;
    /// Asks first if there are unsaved changes.
    void leaveFor(const api::ConfigGroup& other);
    void takeSaved(const api::ConfigGroup& saved);
    void addGroup();
    void save();
    void push();
    void remove();

    api::Client& m_client;
    api::ListGroups::Reply m_groups;
    api::ConfigGroup m_shown;
    std::uint32_t m_chosen = 1;
    FactView* m_list;
    QLabel* m_title;
    QLabel* m_outcome;
    QLineEdit* m_name;
    QPushButton* m_members;
    QPushButton* m_differing;
    QPushButton* m_push;
    QPushButton* m_remove;
    QWidget* m_settings = nullptr;
    HistoryPanel* m_history;
    std::map<std::string, QLineEdit*> m_fields;
};

} // namespace meshdeck::ui
