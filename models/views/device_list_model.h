#pragma once

#include "models/base/text.h"
#include "models/views/device_columns.h"
#include "models/views/live_query.h"

#include <QAbstractTableModel>

namespace meshdeck::views {

/// A row for each matching device, of which it only holds those near the rows in view.
class DeviceListModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int stateRole = Qt::UserRole;

    explicit DeviceListModel(api::Client& client, QObject* parent = nullptr);

    void setFilter(const QString& filter);
    [[nodiscard]] const QString& filter() const { return m_filter; }
    void sort(int column, Qt::SortOrder order) override;
    void setRowsInView(int first, int last);
    [[nodiscard]] LiveQuery& query() const { return *m_query; }

    /// The filter and order of the rows now shown.
    [[nodiscard]] const api::ListDevices& shownQuery() const { return m_shown; }
    /// Whether the rows answer the filter and order last set.
    [[nodiscard]] bool isCurrent() const;
    [[nodiscard]] std::uint32_t total() const { return m_page.total(); }

    [[nodiscard]] int firstHeldRow() const { return static_cast<int>(m_shown.offset()); }
    [[nodiscard]] int heldRowCount() const { return m_page.devices_size(); }
    /// Empty for a row that is not held.
    [[nodiscard]] std::optional<std::uint64_t> eidAt(int row) const;

    [[nodiscard]] const DeviceColumn& columnAt(int column) const
    {
        return m_columns.at(static_cast<std::size_t>(column));
    }
    /// After the fields' columns comes one that tells where the filter's words were found, and then those of
    /// properties and added fields.
    [[nodiscard]] static int matchColumn() { return static_cast<int>(deviceColumns().size()); }
    [[nodiscard]] bool hasMatches() const { return !m_page.matches().empty(); }
    [[nodiscard]] QStringList propertyColumns() const;
    void setPropertyColumn(const QString& name, bool isShown);
    /// Of the rows that are held.
    [[nodiscard]] QStringList knownProperties() const;
    /// A filter that may have been meant; empty for none.
    [[nodiscard]] QString suggestion() const { return toText(m_page.suggestion()); }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

Q_SIGNALS:
    /// Between these two, any held row may become another device's.
    void aboutToUpdate();
    void updated();
    /// The rows stay as they were.
    void failed(const QString& why);

private:
    [[nodiscard]] api::ListDevices request() const;
    void take(const api::ListDevices& asked, const api::ListDevices::Reply& page);

    std::vector<DeviceColumn> m_columns = deviceColumns();
    QString m_filter;
    QString m_sortField = "eid";
    Qt::SortOrder m_order = Qt::AscendingOrder;
    int m_firstInView = 0;
    int m_lastInView = 0;
    int m_rows = 0;
    api::ListDevices m_shown;
    api::ListDevices::Reply m_page;
    LiveQuery* m_query;
};

} // namespace meshdeck::views
