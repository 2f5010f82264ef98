#include "ui/map/map_selection.h"

#include "models/api/devices.pb.h"
#include "models/base/eid_filter.h"
#include "models/base/text.h"

namespace meshdeck::ui {

MapSelection::MapSelection(api::Client& client, QObject* parent) : QObject(parent), m_client(client)
{
    connect(&client, &api::Client::connectionChanged, this, &MapSelection::clear);
}

QString MapSelection::filter() const
{
    return m_sketch ? (m_filter + ' ' + m_sketch->term()).trimmed() : eidFilter(m_eids);
}

void MapSelection::select(std::vector<std::uint64_t> eids)
{
    ++m_generation;
    m_sketch.reset();
    m_eids = std::move(eids);
    std::ranges::sort(m_eids);
    m_isComplete = true;
    Q_EMIT changed();
}

void MapSelection::select(const views::Sketch& sketch)
{
    m_sketch = sketch;
    m_eids.clear();
    m_isComplete = false;
    api::ListDevices request;
    request.set_filter(filter().toStdString());
    request.set_eids_only(true);
    request.set_limit(maxDevices);
    m_client.call(request, this, [this, generation = ++m_generation](const Result<api::ListDevices::Reply>& reply) {
        if (generation != m_generation)
            return;
        m_isComplete = true;
        if (reply && reply->matching() <= maxDevices)
            m_eids.assign(reply->eids().begin(), reply->eids().end()); // They come in order.
        Q_EMIT changed();
        if (reply && reply->matching() > maxDevices)
            Q_EMIT failed(tr("The shape has %1 devices, and a selection at most %2. Save it as an area, and use that "
                             "in a filter.")
                              .arg(formatCount(reply->matching()), formatCount(maxDevices)));
        else if (!reply)
            Q_EMIT failed(reply.error().message);
    });
    Q_EMIT changed();
}

void MapSelection::toggle(const std::vector<std::uint64_t>& eids)
{
    std::vector<std::uint64_t> kept = m_eids;
    for (const std::uint64_t eid : eids) {
        if (std::erase(kept, eid) == 0)
            kept.push_back(eid);
    }
    select(std::move(kept));
}

void MapSelection::setFilter(const QString& filter)
{
    m_filter = filter;
    if (m_sketch)
        select(views::Sketch(*m_sketch));
}

} // namespace meshdeck::ui
