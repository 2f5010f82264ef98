#include "ui/events/notifier.h"

#include "models/api/topics.h"
#include "models/views/live_query.h"
#include "models/views/operation_format.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QSettings>

namespace meshdeck::ui {

namespace {

/// By the Desktop Notifications Specification, in which the body is markup.
void notifyDesktop(const QString& text)
{
    auto call = QDBusMessage::createMethodCall("org.freedesktop.Notifications", "/org/freedesktop/Notifications",
                                               "org.freedesktop.Notifications", "Notify");
    call << "Meshdeck" << 0U << QString() << Text::tr("Meshdeck alarm") << text.toHtmlEscaped() << QStringList()
         << QVariantMap() << -1;
    QDBusConnection::sessionBus().send(call);
}

} // namespace

Notifier::Notifier(api::Client& client, QObject* parent) : QObject(parent)
{
    api::ListEvents request;
    request.set_log(api::ListEvents::OPEN_ALARMS);
    request.set_limit(200);
    views::LiveQuery::start<api::ListEvents>(
        client, {api::topic::events, 2s}, this, [request] { return request; },
        [this](const auto&, const auto& reply) {
            if (reply)
                take(*reply);
        });
    connect(&client, &api::Client::connectionChanged, this, [this] {
        m_known.reset();
        m_newest = 0;
    });
    connect(this, &Notifier::notified, this, notifyDesktop);
}

bool Notifier::isWanted()
{
    return QSettings().value("notify").toBool();
}

void Notifier::setWanted(bool wanted)
{
    QSettings().setValue("notify", wanted);
}

void Notifier::take(const api::ListEvents::Reply& reply)
{
    std::map<std::uint64_t, api::Event::Severity> open;
    QStringList news;
    for (const api::Event& alarm : reply.events()) {
        open[alarm.id()] = alarm.severity();
        if (m_known &&
            (m_known->contains(alarm.id()) ? alarm.severity() > m_known->at(alarm.id()) : alarm.id() > m_newest))
            news << views::textOf(alarm);
    }
    m_newest = std::max(m_newest, open.empty() ? 0 : open.rbegin()->first);
    m_known = open;
    Q_EMIT countChanged(static_cast<int>(reply.open_alarms()));
    if (!news.isEmpty() && isWanted())
        Q_EMIT notified(
            news.size() == 1
                ? news.front()
                : tr("%1 And %n more alarm(s).", nullptr, static_cast<int>(news.size()) - 1).arg(news.front()));
}

} // namespace meshdeck::ui
