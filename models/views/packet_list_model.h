#pragma once

#include "models/traffic/dissection.h"
#include "models/traffic/packet_filter.h"

#include <QAbstractTableModel>
#include <deque>
#include <map>

namespace meshdeck::views {

/// The latest packets, of which it shows those that match a filter.
class PacketListModel : public QAbstractTableModel {
    Q_OBJECT
public:
    static constexpr std::size_t maxPackets = 100'000;
    static constexpr std::size_t maxBytes = 64 << 20;

    enum Column { Time, Source, Destination, Protocol, Type, Code, Path, Size, Content };
    /// For `data`: whether the packet is an error, a reset, or unreadable.
    static constexpr int troubleRole = Qt::UserRole;

    using QAbstractTableModel::QAbstractTableModel;

    static QStringList header();
    static QStringList cellsOf(const traffic::Record& record, const traffic::PacketSummary& brief);

    void append(std::vector<traffic::Record> records);
    void clear();
    void setFilter(traffic::PacketFilter filter);
    /// The service's peers at these addresses are shown by name from now on.
    void addNames(const std::map<IpAddress, QString>& names);
    [[nodiscard]] bool hasName(const IpAddress& address) const { return m_names.contains(address); }

    [[nodiscard]] const traffic::PacketFilter& filter() const { return m_filter; }
    [[nodiscard]] const traffic::Record& at(int row) const
    {
        return m_records[m_shown[static_cast<std::size_t>(row)] - m_dropped];
    }
    [[nodiscard]] std::vector<traffic::Record> shownRecords() const;
    [[nodiscard]] std::size_t held() const { return m_records.size(); }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Described {
        std::size_t number = SIZE_MAX;
        QStringList cells;
        bool isTrouble = false;
    };

    void dropOldest();

    traffic::PacketFilter m_filter;
    std::deque<traffic::Record> m_records;
    std::deque<std::size_t> m_shown; ///< Counted from the first record that it ever had.
    std::map<IpAddress, QString> m_names;
    std::size_t m_dropped = 0;
    std::size_t m_bytes = 0;
    mutable Described m_described; ///< A view asks for one row's cells in turn.
};

} // namespace meshdeck::views
