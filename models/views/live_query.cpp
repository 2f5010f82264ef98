#include "models/views/live_query.h"

#include "models/api/topics.h"

#include <QVariant>

namespace meshdeck::views {

LiveQuery::LiveQuery(api::Client& client, Pace pace, QObject* parent) : QObject(parent), m_pace(std::move(pace))
{
    m_timer.setSingleShot(true);
    m_sinceCall.start();
    connect(&m_timer, &QTimer::timeout, this, &LiveQuery::call);
    connect(&client, &api::Client::connectionChanged, this, &LiveQuery::refresh);
    connect(&client, &api::Client::changed, this, [this](const QString& topic) {
        if (topic == m_pace.topic || topic == api::topic::everything)
            want(Need::Soon);
    });
    refresh();
}

void LiveQuery::refresh()
{
    want(Need::AtOnce);
}

void LiveQuery::runWhileShown(QObject* widget)
{
    m_active = widget->property("visible").toBool();
    widget->installEventFilter(this);
}

bool LiveQuery::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide) {
        m_active = event->type() == QEvent::Show;
        refresh();
    }
    return QObject::eventFilter(watched, event);
}

void LiveQuery::want(Need need)
{
    m_need = std::max(m_need, need);
    if (m_inFlight)
        return;
    const Duration elapsed(m_sinceCall.elapsed());
    if (m_need == Need::AtOnce)
        m_timer.start(0);
    else if (m_need == Need::Soon)
        m_timer.start(std::max<Duration>(m_gap - elapsed, 0s));
    else if (m_pace.atLeast > 0s)
        m_timer.start(std::max<Duration>(std::max(m_gap, m_pace.atLeast) - elapsed, 0s));
}

void LiveQuery::call()
{
    if (!m_active)
        return;
    m_need = Need::None;
    m_sinceCall.restart();
    m_inFlight = m_call();
    if (!m_inFlight) // The beat goes on after a round that was skipped.
        want(Need::None);
}

void LiveQuery::finished()
{
    m_inFlight = false;
    m_gap = std::max(m_pace.atMost, 4 * Duration(m_sinceCall.elapsed()));
    want(Need::None);
}

} // namespace meshdeck::views
