#pragma once

#include "models/api/paths.pb.h"

#include <QListView>

namespace meshdeck::ui {

/// Flows with their state and a sparkline of their loss. The selection stays on its flows as their order changes.
class FlowList : public QListView {
    Q_OBJECT

public:
    FlowList();

    void setFlows(std::vector<api::Flow> flows);
    /// Now, or once it is listed.
    void choose(std::uint64_t id);
    /// 0 for none.
    [[nodiscard]] std::uint64_t chosen() const { return m_chosen; }
    [[nodiscard]] std::vector<api::Flow> selected() const;

Q_SIGNALS:
    void chosenChanged();

protected:
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;

private:
    std::vector<api::Flow> m_flows;
    std::uint64_t m_chosen = 0;
    std::uint64_t m_wanted = 0;
    bool m_isUpdating = false;
};

} // namespace meshdeck::ui
