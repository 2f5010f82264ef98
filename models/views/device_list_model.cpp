#include "models/views/device_list_model.h"

#include "models/api/topics.h"
#include "models/views/display.h"

namespace meshdeck::views {
namespace {

/// Rows held on each side of those in view, so that ordinary scrolling never meets an empty one.
constexpr int spareRows = 200;

int alignmentOf(int column)
{
    const bool isNumeric =
        column == DeviceListModel::Pan || column == DeviceListModel::Hops || column == DeviceListModel::Signal;
    return static_cast<int>((isNumeric ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
}

} // namespace

DeviceListModel::DeviceListModel(api::Client& client, QObject* parent)
    : QAbstractTableModel(parent),
      // The beat keeps relative times, and filters such as seen>2h, up to date.
      m_query(LiveQuery::start<api::ListDevices>(
          client, {api::topic::devices, 250ms, 1s}, this, [this] { return request(); },
          [this](const api::ListDevices& asked, const Result<api::ListDevices::Reply>& page) {
              if (page)
                  take(asked, *page);
              else if (toText(asked.filter()) == m_filter)
                  Q_EMIT failed(page.error().message);
          }))
{
}

api::ListDevices DeviceListModel::request() const
{
    using L = api::ListDevices;
    static constexpr std::array<L::Sort, ColumnCount> sorts{L::STATE,    L::EID,       L::NAME,    L::MODEL,
                                                            L::FIRMWARE, L::LAST_SEEN, L::ADDRESS, L::PAN,
                                                            L::HOPS,     L::RSSI,      L::LABELS,  L::SERIAL};
    L request;
    request.set_filter(m_filter.toStdString());
    request.set_sort(sorts[static_cast<std::size_t>(m_sortColumn)]);
    request.set_descending(m_order == Qt::DescendingOrder);
    request.set_offset(static_cast<std::uint32_t>(std::max(m_firstInView - spareRows, 0)));
    request.set_limit(static_cast<std::uint32_t>(m_lastInView + 1 + spareRows) - request.offset());
    return request;
}

bool DeviceListModel::isCurrent() const
{
    const api::ListDevices wanted = request();
    return m_shown.limit() > 0 && m_shown.filter() == wanted.filter() && m_shown.sort() == wanted.sort() &&
           m_shown.descending() == wanted.descending();
}

void DeviceListModel::take(const api::ListDevices& asked, const api::ListDevices::Reply& page)
{
    Q_EMIT aboutToUpdate();
    const int rows = static_cast<int>(page.matching());
    if (rows < m_rows) {
        beginRemoveRows({}, rows, m_rows - 1);
        m_rows = rows;
        endRemoveRows();
    } else if (rows > m_rows) {
        beginInsertRows({}, m_rows, rows - 1);
        m_rows = rows;
        endInsertRows();
    }
    m_shown = asked;
    m_page = page;
    if (m_rows > 0)
        Q_EMIT dataChanged(index(0, 0), index(m_rows - 1, ColumnCount - 1));
    Q_EMIT updated();
}

void DeviceListModel::setFilter(const QString& filter)
{
    m_filter = filter;
    m_query->refresh();
}

void DeviceListModel::sort(int column, Qt::SortOrder order)
{
    m_sortColumn = column >= 0 && column < ColumnCount ? column : Eid;
    m_order = order;
    m_query->refresh();
}

void DeviceListModel::setRowsInView(int first, int last)
{
    m_firstInView = std::max(first, 0);
    m_lastInView = std::max(last, m_firstInView);
    const int heldEnd = firstHeldRow() + static_cast<int>(m_shown.limit());
    if (std::max(m_firstInView - spareRows / 2, 0) < firstHeldRow() || m_lastInView + spareRows / 2 >= heldEnd)
        m_query->refresh();
}

std::optional<std::uint64_t> DeviceListModel::eidAt(int row) const
{
    const int held = row - firstHeldRow();
    return held >= 0 && held < heldRowCount() ? std::optional(m_page.eids(held)) : std::nullopt;
}

int DeviceListModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_rows;
}

int DeviceListModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : ColumnCount;
}

QString DeviceListModel::cellText(const api::Device& device, int column, Instant now)
{
    const auto number = [](bool known, int value) { return known ? QString::number(value) : QString(); };
    switch (column) {
    case State: return stateName(device);
    case Eid: return shown(device.eid());
    case Name: return shown(device.name());
    case Model: return shown(device.model());
    case Firmware: return shown(device.firmware());
    case LastSeen:
        return device.has_last_seen_ms() ? formatRelative(fromUnixMillis(device.last_seen_ms()), now) : QString();
    case Address: return shown(device.address());
    case Pan: return number(device.has_pan(), device.pan());
    case Hops: return number(device.has_hops(), device.hops());
    case Signal: return number(device.has_rssi(), device.rssi());
    case Labels: return labelsOf(device);
    default: return shown(device.serial());
    }
}

QVariant DeviceListModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || !eidAt(index.row()))
        return {};
    const api::Device& device = m_page.devices(index.row() - firstHeldRow());
    switch (role) {
    case Qt::DisplayRole: return cellText(device, index.column(), wallClock());
    case Qt::ToolTipRole:
        if (index.column() == LastSeen && device.has_last_seen_ms())
            return plainTooltip(formatAbsolute(fromUnixMillis(device.last_seen_ms())));
        return plainTooltip(cellText(device, index.column(), wallClock()));
    case Qt::TextAlignmentRole: return alignmentOf(index.column());
    case stateRole: return int{device.state()};
    default: return {};
    }
}

QVariant DeviceListModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal)
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(section);
    if (role != Qt::DisplayRole)
        return {};
    return QStringList{tr("State"),   tr("EID"), tr("Name"), tr("Model"), tr("Firmware"), tr("Last seen"),
                       tr("Address"), tr("PAN"), tr("Hops"), tr("RSSI"),  tr("Labels"),   tr("Serial")}
        .value(section);
}

} // namespace meshdeck::views
