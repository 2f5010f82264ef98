#include "models/views/device_selection.h"

namespace meshdeck::views {

DeviceSelection::DeviceSelection(api::Client& client, DeviceListModel& model, QObject* parent)
    : QItemSelectionModel(&model, parent), m_client(client), m_model(model)
{
    connect(&model, &DeviceListModel::aboutToUpdate, this, [this] {
        m_updating = true;
        m_currentEid = m_model.eidAt(currentIndex().row());
    });
    connect(&model, &DeviceListModel::updated, this, [this] {
        followDevices();
        m_updating = false;
    });
}

void DeviceSelection::setEids(std::set<std::uint64_t> eids)
{
    ++m_generation;
    m_fetches = 0;
    m_eids = std::move(eids);
    m_currentEid.reset();
    followDevices();
    Q_EMIT devicesChanged();
}

void DeviceSelection::select(const QItemSelection& selection, SelectionFlags command)
{
    if (m_updating || command == NoUpdate) // The view's own tidying up as rows go.
        return;
    QItemSelectionModel::select(selection, command);
    // `Current` replaces the range being extended, of which only the held rows are known here.
    if (command.testFlag(Clear) || (command.testFlag(Current) && command.testFlag(Select))) {
        ++m_generation;
        m_fetches = 0;
        m_eids.clear();
    }
    const int first = m_model.firstHeldRow();
    const int end = first + m_model.heldRowCount();
    for (int row = first; row < end; ++row) {
        if (isSelected(m_model.index(row, 0)))
            m_eids.insert(*m_model.eidAt(row));
        else
            m_eids.erase(*m_model.eidAt(row));
    }
    for (const QItemSelectionRange& range : selection) {
        if (command.testFlag(Select) && (range.top() < first || range.bottom() >= end))
            fetchRows(range.top(), range.bottom());
    }
    Q_EMIT devicesChanged();
}

void DeviceSelection::fetchRows(int first, int last)
{
    api::ListDevices request = m_model.shownQuery();
    request.set_offset(static_cast<std::uint32_t>(first));
    request.set_limit(static_cast<std::uint32_t>(last - first + 1));
    request.set_eids_only(true);
    ++m_fetches;
    m_client.call(request, this, [this, generation = m_generation](const Result<api::ListDevices::Reply>& reply) {
        if (generation != m_generation)
            return;
        --m_fetches;
        if (reply)
            m_eids.insert(reply->eids().begin(), reply->eids().end());
        followDevices();
        Q_EMIT devicesChanged();
    });
}

void DeviceSelection::followDevices()
{
    QItemSelection wanted;
    bool differs = m_eids.empty() && hasSelection();
    const int end = m_model.firstHeldRow() + m_model.heldRowCount();
    for (int row = m_model.firstHeldRow(); row < end; ++row) {
        const std::uint64_t eid = *m_model.eidAt(row);
        if (eid == m_currentEid && row != currentIndex().row())
            setCurrentIndex(m_model.index(row, currentIndex().column()), NoUpdate);
        differs |= m_eids.contains(eid) != isSelected(m_model.index(row, 0));
        if (!m_eids.contains(eid))
            continue;
        const int top = !wanted.isEmpty() && wanted.last().bottom() == row - 1 ? wanted.takeLast().top() : row;
        wanted.select(m_model.index(top, 0), m_model.index(row, m_model.columnCount() - 1));
    }
    m_currentEid.reset();
    if (differs && isComplete())
        QItemSelectionModel::select(wanted, ClearAndSelect);
}

} // namespace meshdeck::views
