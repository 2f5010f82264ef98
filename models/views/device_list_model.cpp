#include "models/views/device_list_model.h"

#include "models/api/topics.h"
#include "models/query/fields.h"
#include "models/query/ranking.h"
#include "models/views/display.h"
#include <QRegularExpression>

namespace meshdeck::views {
namespace {

/// Rows held on each side of those in view, so that ordinary scrolling never meets an empty one.
constexpr int spareRows = 200;

int alignmentOf(const DeviceColumn& column)
{
    const bool isNumeric = column.style == DeviceColumn::Style::Number;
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
    m_columns.push_back({{220, DeviceColumn::Style::Muted, true}, "match", tr("Found in")});
}

api::ListDevices DeviceListModel::request() const
{
    api::ListDevices request;
    request.set_filter(m_filter.toStdString());
    const bool isRanked = m_sortField == "eid" && m_order == Qt::AscendingOrder && query::Ranking(m_filter).hasWords();
    request.set_sort_field(isRanked ? "match" : m_sortField.toStdString());
    if (const qsizetype number = query::sortEnumFields().indexOf(m_sortField); number >= 0) // For an older service.
        request.set_sort(static_cast<api::ListDevices::Sort>(number));
    request.set_descending(m_order == Qt::DescendingOrder);
    request.set_offset(static_cast<std::uint32_t>(std::max(m_firstInView - spareRows, 0)));
    request.set_limit(static_cast<std::uint32_t>(m_lastInView + 1 + spareRows) - request.offset());
    return request;
}

bool DeviceListModel::isCurrent() const
{
    const api::ListDevices wanted = request();
    return m_shown.limit() > 0 && m_shown.filter() == wanted.filter() && m_shown.sort_field() == wanted.sort_field() &&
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
        Q_EMIT dataChanged(index(0, 0), index(m_rows - 1, columnCount() - 1));
    Q_EMIT updated();
}

void DeviceListModel::setFilter(const QString& filter)
{
    m_filter = filter;
    m_query->refresh();
}

void DeviceListModel::sort(int column, Qt::SortOrder order)
{
    m_sortField = column >= 0 && column < columnCount() ? columnAt(column).field : "eid";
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
    return parent.isValid() ? 0 : static_cast<int>(m_columns.size());
}

QStringList DeviceListModel::propertyColumns() const
{
    QStringList names;
    for (int column = matchColumn() + 1; column < columnCount(); ++column)
        names << QString(columnAt(column).field).remove(QRegularExpression("^prop\\."));
    return names;
}

void DeviceListModel::setPropertyColumn(const QString& name, bool isShown)
{
    const auto position = static_cast<int>(propertyColumns().indexOf(name));
    if (isShown && position < 0) {
        beginInsertColumns({}, columnCount(), columnCount());
        m_columns.push_back(propertyColumn(name));
        endInsertColumns();
    } else if (!isShown && position >= 0) {
        const int column = matchColumn() + 1 + position;
        beginRemoveColumns({}, column, column);
        m_columns.erase(m_columns.begin() + column);
        endRemoveColumns();
    }
}

QStringList DeviceListModel::knownProperties() const
{
    QStringList names = propertyColumns();
    for (const api::Device& device : m_page.devices()) {
        for (const api::Property& property : device.properties())
            names << toText(property.name());
    }
    names.removeDuplicates();
    names.sort(Qt::CaseInsensitive);
    return names;
}

QVariant DeviceListModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || !eidAt(index.row()))
        return {};
    const api::Device& device = m_page.devices(index.row() - firstHeldRow());
    if (index.column() == matchColumn() && (role == Qt::DisplayRole || role == Qt::ToolTipRole)) {
        const QString match = hasMatches() ? shown(m_page.matches(index.row() - firstHeldRow())) : QString();
        return role == Qt::DisplayRole ? match : plainTooltip(match);
    }
    switch (role) {
    case Qt::DisplayRole: return columnAt(index.column()).textOf(device, wallClock());
    case Qt::ToolTipRole: return columnAt(index.column()).tooltipOf(device, wallClock());
    case Qt::TextAlignmentRole: return alignmentOf(columnAt(index.column()));
    case stateRole: return int{device.state()};
    default: return {};
    }
}

QVariant DeviceListModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount())
        return {};
    if (role == Qt::TextAlignmentRole)
        return alignmentOf(columnAt(section));
    if (role != Qt::DisplayRole)
        return {};
    return columnAt(section).title;
}

} // namespace meshdeck::views
