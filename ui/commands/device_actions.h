#pragma once

#include "models/api/client.h"
#include "models/api/jobs.pb.h"

#include "ui/widgets/page.h"
#include <QAction>
#include <QMenu>
#include <array>

namespace meshdeck::ui {

class FormDialog;

/// What can be done to selected devices, wherever they are selected.
class DeviceActions : public QObject {
    Q_OBJECT

public:
    /// `selected` gives the EIDs at the moment an action is triggered.
    DeviceActions(api::Client& client, Navigator& navigator, std::function<std::vector<std::uint64_t>()> selected,
                  QWidget* parent);

    enum Group { Show, Diagnose, Configure, Manage };

    /// For what only one page can do. It goes at the end of its group.
    void addTo(Group group, QAction* action) const { m_groups.at(group)->addAction(action); }
    /// A submenu for each group.
    [[nodiscard]] QList<QAction*> entries() const;
    /// Null if there is none of that object name.
    [[nodiscard]] QAction* named(const QString& name) const { return findChild<QAction*>(name); }
    /// Of the actions that it has made itself.
    void setEnabled(bool isEnabled) const;

private:
    using Act = std::function<void(const api::Selection&)>;

    QAction* add(Group group, const char* name, const QString& text, const Act& act);
    void addViews(Navigator& navigator);
    void addChecks(Navigator& navigator);
    void addChanges(Navigator& navigator);
    [[nodiscard]] api::Command withWait(api::Command command) const;
    void run(const api::Selection& devices, const api::Command& command);
    /// The form stays open, with the reason, if the service refuses.
    void runFrom(FormDialog& form, const api::Selection& devices, const api::Command& command);
    void ping(const api::Selection& devices);
    void redirect(const api::Selection& devices);
    void compare(const api::Selection& devices);
    void editLabels(const api::Selection& devices);
    void assignGroup(const api::Selection& devices);
    void retire(const api::Selection& devices, bool retired);

    api::Client& m_client;
    QWidget* m_widget;
    std::function<std::vector<std::uint64_t>()> m_selected;
    std::array<QMenu*, 4> m_groups;
    QAction* m_waits = nullptr;
};

} // namespace meshdeck::ui
