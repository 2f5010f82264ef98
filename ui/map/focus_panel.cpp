#include "ui/map/focus_panel.h"

#include "models/api/firmware.pb.h"
#include "models/api/topics.h"
#include "models/geo/messages.h"
#include "models/views/display.h"
#include "models/views/incident_format.h"
#include "models/views/live_query.h"
#include "models/views/rollout_format.h"
#include "ui/map/map_margins.h"
#include "ui/map/map_view.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/theme.h"

#include <QPainter>

namespace meshdeck::ui {
namespace {

/// The request for this ID; none without one.
template <typename Request, typename Id>
std::optional<Request> requestFor(const std::optional<Id>& id)
{
    if (!id)
        return std::nullopt;
    Request request;
    request.set_id(*id);
    return request;
}

} // namespace

FocusPanel::FocusPanel(api::Client& client, Navigator& navigator, MapView& view, ReplayBar& replay)
    : m_view(view), m_replay(replay), m_title(paragraph({}, "heading")), m_text(paragraph())
{
    m_title->setObjectName("focusTitle");
    m_text->setObjectName("focusText");
    QPushButton* play = button(tr("Replay"), "replayFocus");
    QPushButton* open = button(tr("Open"), "openFocus");
    QToolButton* close = toolButton(makeAction(this, "leaveFocus", "close", tr("Close"), [this] { leave(); }));
    QHBoxLayout* header = row({m_title, close});
    header->setStretch(0, 1);
    setLayout(column({widgetOf(header), m_text, widgetOf(row({play, open}))}, space::s));
    hide();
    view.addOverlay([this](QPainter& painter) { paintIncident(painter); });

    connect(play, &QPushButton::clicked, this, [this] {
        m_replay.open(m_title->text(), m_period, {});
        m_replay.play();
    });
    connect(open, &QPushButton::clicked, this, [this, &navigator] {
        if (m_incident)
            Q_EMIT navigator.showIncident(*m_incident);
        else if (m_rollout)
            Q_EMIT navigator.showRollout(*m_rollout);
    });
    connect(&client, &api::Client::connectionChanged, this, &FocusPanel::leave);
    m_incidentQuery = views::LiveQuery::start<api::GetIncident>(
        client, {api::topic::events, 2s, 5s}, this, [this] { return requestFor<api::GetIncident>(m_incident); },
        [this](const api::GetIncident& asked, const auto& reply) {
            if (asked.id() == m_incident && reply)
                takeIncident(*reply);
            else if (asked.id() == m_incident)
                Q_EMIT failed(reply.error().message);
        });
    m_rolloutQuery = views::LiveQuery::start<api::GetRollout>(
        client, {api::topic::firmware, 1s, 5s}, this, [this] { return requestFor<api::GetRollout>(m_rollout); },
        [this](const api::GetRollout& asked, const auto& reply) {
            if (asked.id() != m_rollout || !reply)
                return;
            const api::Rollout& shown = reply->rollout();
            const Instant start =
                fromUnixMillis(shown.has_first_activation_ms() ? shown.first_activation_ms() : shown.started_ms());
            present(
                tr("Rollout %1").arg(shown.id()),
                views::shown(shown.plan().name()) + '\n' + views::statusOf(shown, wallClock()),
                {std::min(start, wallClock()), shown.has_ended_ms() ? fromUnixMillis(shown.ended_ms()) : wallClock()});
        });
    m_incidentQuery->runWhileShown(&view);
    m_rolloutQuery->runWhileShown(&view);
}

void FocusPanel::showIncident(std::uint64_t id)
{
    leave();
    m_incident = id;
    m_incidentQuery->refresh();
}

void FocusPanel::showRollout(std::uint32_t id)
{
    leave();
    m_rollout = id;
    m_rolloutQuery->refresh();
    Q_EMIT rolloutChanged();
}

void FocusPanel::leave()
{
    m_incident.reset();
    m_outline.clear();
    m_cause.reset();
    hide();
    m_replay.leave();
    m_view.update();
    if (m_rollout) {
        m_rollout.reset();
        Q_EMIT rolloutChanged();
    }
}

void FocusPanel::present(const QString& title, const QString& text, ReplayBar::Period period)
{
    m_title->setText(title);
    m_text->setText(text);
    m_period = period;
    show();
}

void FocusPanel::takeIncident(const api::GetIncident::Reply& reply)
{
    const api::Incident& incident = reply.incident();
    const bool isNew = isHidden();
    m_outline = geo::fromMessage(reply.outline());
    m_cause.reset();
    m_causeText = views::causeName(incident);
    if (!reply.members().empty() && reply.members(0).device().eid() == incident.eid()) {
        const api::Device& device = reply.members(0).device();
        m_cause = device.has_lat() ? std::optional(geo::Position{device.lat(), device.lng()}) : std::nullopt;
        m_causeText += " · " + views::shown(device.name().empty() ? device.eid() : device.name());
    }
    present(
        tr("Incident %1").arg(incident.id()), views::textOf(incident),
        {fromUnixMillis(incident.start_ms()), incident.has_end_ms() ? fromUnixMillis(incident.end_ms()) : wallClock()});
    m_view.update();
    if (!isNew)
        return;

    geo::Extent extent;
    for (const geo::Position corner : m_outline)
        extent.add(corner);
    if (m_cause)
        extent.add(*m_cause);
    if (const std::optional<geo::Bounds> bounds = extent.bounds())
        m_view.fit(*bounds, 3 * space::xl); // With room for the callout and the slider.
    else
        Q_EMIT failed(tr("No device of this incident has a position."));
    if (incident.has_end_ms()) { // There is nothing of it to see in the present.
        const Instant last = std::max(fromUnixMillis(incident.last_start_ms()), m_period.start);
        m_replay.open(m_title->text(), m_period, last + (m_period.end - last) / 2);
    }
}

void FocusPanel::paintIncident(QPainter& painter) const
{
    const QPolygonF outline = m_view.viewport().pixelsOf(m_outline);
    QColor fill = colors().down;
    fill.setAlphaF(0.08F);
    painter.setPen(QPen(colors().down, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(fill);
    painter.drawPolygon(outline);
    if (m_cause) {
        const QPointF at = m_view.viewport().pixelOf(*m_cause);
        painter.setPen(QPen(colors().down, 2.5));
        painter.drawEllipse(at, 12, 12);
        paintCallout(painter, at - QPointF(0, space::l), m_causeText, colors().down);
    } else if (!outline.isEmpty()) {
        const QRectF box = outline.boundingRect();
        paintCallout(painter, {box.center().x(), box.top() - space::xs}, m_causeText, colors().down);
    }
}

} // namespace meshdeck::ui
