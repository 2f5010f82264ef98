#include "models/views/packet_list_model.h"

#include "models/views/display.h"

#include <QDateTime>

namespace meshdeck::views {

QStringList PacketListModel::header()
{
    return {tr("Time"), tr("Source"), tr("Destination"), tr("Protocol"), tr("Type"),
            tr("Code"), tr("Path"),   tr("Bytes"),       tr("Content")};
}

QStringList PacketListModel::cellsOf(const traffic::Record& record, const traffic::PacketSummary& brief)
{
    return {QDateTime::fromMSecsSinceEpoch(record.time.count() / 1000).toString("HH:mm:ss.zzz"),
            record.source.toString(),
            record.destination.toString(),
            brief.protocol,
            brief.type,
            brief.code,
            brief.path,
            QString::number(record.bytes.size()),
            brief.about};
}

void PacketListModel::append(std::vector<traffic::Record> records)
{
    std::vector<std::size_t> matching;
    for (traffic::Record& record : records) {
        if (m_filter.matches(record))
            matching.push_back(m_dropped + m_records.size());
        m_bytes += record.memory();
        m_records.push_back(std::move(record));
    }
    if (!matching.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(matching.size()) - 1);
        m_shown.insert(m_shown.end(), matching.begin(), matching.end());
        endInsertRows();
    }
    dropOldest();
}

void PacketListModel::dropOldest()
{
    std::size_t count = 0;
    for (; m_records.size() - count > maxPackets || m_bytes > maxBytes; ++count)
        m_bytes -= m_records[count].memory();
    if (const auto kept = std::ranges::lower_bound(m_shown, m_dropped + count); kept != m_shown.begin()) {
        beginRemoveRows({}, 0, static_cast<int>(kept - m_shown.begin()) - 1);
        m_shown.erase(m_shown.begin(), kept);
        endRemoveRows();
    }
    m_records.erase(m_records.begin(), m_records.begin() + static_cast<std::ptrdiff_t>(count));
    m_dropped += count;
}

void PacketListModel::clear()
{
    beginResetModel();
    m_dropped += m_records.size();
    m_records.clear();
    m_shown.clear();
    m_names.clear();
    m_bytes = 0;
    endResetModel();
}

void PacketListModel::setFilter(traffic::PacketFilter filter)
{
    beginResetModel();
    m_filter = std::move(filter);
    m_shown.clear();
    for (std::size_t index = 0; index < m_records.size(); ++index) {
        if (m_filter.matches(m_records[index]))
            m_shown.push_back(m_dropped + index);
    }
    endResetModel();
}

void PacketListModel::addNames(const std::map<IpAddress, QString>& names)
{
    if (m_names.size() > 2 * maxPackets)
        m_names.clear();
    for (const auto& [address, name] : names)
        m_names[address] = printable(name);
    if (rowCount() > 0)
        Q_EMIT dataChanged(index(0, Source), index(rowCount() - 1, Destination));
}

std::vector<traffic::Record> PacketListModel::shownRecords() const
{
    std::vector<traffic::Record> records;
    records.reserve(m_shown.size());
    for (int row = 0; row < rowCount(); ++row)
        records.push_back(at(row));
    return records;
}

int PacketListModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_shown.size());
}

int PacketListModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : Content + 1;
}

QVariant PacketListModel::data(const QModelIndex& index, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return headerData(index.column(), Qt::Horizontal, role);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole && role != troubleRole)
        return {};
    const traffic::Record& record = at(index.row());
    if (const std::size_t number = m_shown[static_cast<std::size_t>(index.row())]; number != m_described.number) {
        const traffic::PacketSummary brief = briefOf(record);
        m_described = {number, cellsOf(record, brief), brief.isTrouble};
    }
    if (role == troubleRole)
        return m_described.isTrouble;
    if (role == Qt::DisplayRole && record.wasSent && index.column() == (*record.wasSent ? Destination : Source)) {
        if (const auto named = m_names.find(record.peer().address); named != m_names.end())
            return named->second;
    }
    if (role == Qt::ToolTipRole && index.column() == Time)
        return QLocale().toString(QDateTime::fromMSecsSinceEpoch(record.time.count() / 1000));
    return role == Qt::DisplayRole ? m_described.cells[index.column()]
                                   : plainTooltip(m_described.cells[index.column()]);
}

QVariant PacketListModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>((section == Size ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? header().value(section) : QVariant();
}

} // namespace meshdeck::views
