#pragma once

#include "models/api/client.h"
#include "models/api/jobs.pb.h"

#include "ui/widgets/page.h"
#include <QAction>

namespace meshdeck::ui {

/// What can be done to selected devices, wherever they are selected.
class DeviceActions : public QObject {
    Q_OBJECT

public:
    /// `selected` gives the EIDs at the moment an action is triggered.
    DeviceActions(api::Client& client, Navigator& navigator, std::function<std::vector<std::uint64_t>()> selected,
                  QWidget* parent);

    /// With separators.
    [[nodiscard]] const QList<QAction*>& all() const { return m_actions; }

private:
    void run(const api::Selection& devices, api::Command command);
    void ping(const api::Selection& devices);
    void redirect(const api::Selection& devices);
    void compare(const api::Selection& devices);
    void editLabels(const api::Selection& devices);
    void assignGroup(const api::Selection& devices);
    void retire(const api::Selection& devices, bool retired);

    api::Client& m_client;
    QWidget* m_widget;
    QList<QAction*> m_actions;
    QAction* m_waits = nullptr;
};

} // namespace meshdeck::ui
