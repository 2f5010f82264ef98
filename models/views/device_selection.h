#pragma once

#include "models/views/device_list_model.h"

#include <QItemSelectionModel>

#include <set>

namespace meshdeck::views {

/// A selection of devices, not of rows. Rows change their device as the fleet changes, and an action must never hit
/// a device that merely slid under the highlight.
class DeviceSelection : public QItemSelectionModel {
    Q_OBJECT

public:
    DeviceSelection(api::Client& client, DeviceListModel& model, QObject* parent = nullptr);

    [[nodiscard]] const std::set<std::uint64_t>& eids() const { return m_eids; }
    /// False while the EIDs of selected rows that are not held are still on their way.
    [[nodiscard]] bool isComplete() const { return m_fetches == 0; }
    void setEids(std::set<std::uint64_t> eids);

    using QItemSelectionModel::select;
    void select(const QItemSelection& selection, SelectionFlags command) override;

Q_SIGNALS:
    void devicesChanged();

private:
    void fetchRows(int first, int last);
    void followDevices();

    api::Client& m_client;
    DeviceListModel& m_model;
    std::set<std::uint64_t> m_eids;
    std::optional<std::uint64_t> m_currentEid;
    std::uint64_t m_generation = 0;
    int m_fetches = 0;
    bool m_updating = false;
};

} // namespace meshdeck::views
