#include "ui/map/device_mover.h"

#include "models/base/eui64.h"
#include "models/geo/sphere.h"
#include "models/views/map_format.h"
#include "ui/widgets/controls.h"

#include <cmath>

namespace meshdeck::ui {

DeviceMover::DeviceMover(api::Client& client)
    : m_client(client), m_text(paragraph()),
      m_undo(makeAction(this, "undoMove", "undo", tr("Undo the move"), [this] { undo(); }))
{
    m_text->setObjectName("lastMove");
    m_undo->setShortcut(QKeySequence::Undo);
    m_undo->setShortcutContext(Qt::WidgetShortcut);
    setLayout(column({m_text, actionButton(m_undo)}));
    connect(&client, &api::Client::connectionChanged, this, [this] {
        m_moves.clear(); // The next service may be another one.
        showLast();
    });
    showLast();
}

void DeviceMover::moveDevice(std::uint64_t eid, geo::Position position)
{
    api::MoveDevice request;
    request.set_eid(eid);
    request.set_lat(std::round(position.lat * 1e6) / 1e6); // A tenth of a metre.
    request.set_lng(std::round(position.lng * 1e6) / 1e6);
    m_client.call(request, this, [this, position](const Result<api::MoveDevice::Reply>& reply) {
        if (!reply) {
            Q_EMIT failed(reply.error().message);
            return;
        }
        m_moves.push_back({position, reply->undo()});
        showLast();
        Q_EMIT deviceMoved();
    });
}

void DeviceMover::undo()
{
    const Move last = m_moves.back();
    m_moves.pop_back();
    showLast();
    m_client.call(last.undo, this, [this](const Result<api::MoveDevice::Reply>& reply) {
        if (reply)
            Q_EMIT deviceMoved();
        else
            Q_EMIT failed(reply.error().message);
    });
}

void DeviceMover::showLast()
{
    m_undo->setEnabled(!m_moves.empty());
    setHidden(m_moves.empty());
    if (m_moves.empty())
        return;
    const auto& [to, back] = m_moves.back();
    const QString eid = Eui64{back.eid()}.toString();
    m_text->setText(
        back.has_lat()
            ? tr("%1 was moved by %2.").arg(eid, views::distanceText(geo::metresBetween({back.lat(), back.lng()}, to)))
            : tr("%1 has a position now.").arg(eid));
}

} // namespace meshdeck::ui
