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
    const auto request = [] {
        api::ListEvents made;
        made.set_log(api::ListEvents::OPEN_ALARMS);
        made.set_limit(200);
        made.set_filter(filter().toStdString());
        return made;
    };
    m_query = views::LiveQuery::start<api::ListEvents>(
        client, {api::topic::events, 2s}, this, request, [this](const auto& asked, const auto& reply) {
            if (reply) {
                take(*reply);
            } else if (!asked.filter().empty() && reply.error().code != ErrorCode::Unavailable) {
                choose(severity(), {}); // Better to tell of every device than of none.
                Q_EMIT failed(reply.error().message);
            }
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

api::Event::Severity Notifier::severity()
{
    return QSettings().value("notifyOnlyCritical").toBool() ? api::Event::CRITICAL : api::Event::WARNING;
}

QString Notifier::filter()
{
    return QSettings().value("notifyFilter").toString();
}

void Notifier::choose(api::Event::Severity severity, const QString& filter)
{
    QSettings().setValue("notifyOnlyCritical", severity == api::Event::CRITICAL);
    QSettings().setValue("notifyFilter", filter);
    m_query->refresh();
}

/// The first answer also tells of what was raised while no console ran, and is still open.
void Notifier::take(const api::ListEvents::Reply& reply)
{
    std::map<std::uint64_t, api::Event::Severity> open;
    QStringList news;
    const qint64 toldUpTo = QSettings().value("notifiedUpTo", qint64{INT64_MAX}).toLongLong();
    const bool isWholeList = reply.open_alarms() < 200; // Otherwise an old alarm can come into view as others clear.
    for (const api::Event& alarm : reply.events()) {
        if (alarm.silenced() || alarm.severity() < severity())
            continue;
        open[alarm.id()] = alarm.severity();
        const bool wasMissed = !m_known && alarm.time_ms() > toldUpTo && !alarm.has_acknowledged_ms();
        const bool isNew = m_known && !m_known->contains(alarm.id()) && (alarm.id() > m_newest || isWholeList);
        if (wasMissed || isNew ||
            (m_known && m_known->contains(alarm.id()) && alarm.severity() > m_known->at(alarm.id())))
            news << views::textOf(alarm);
    }
    m_newest = std::max(m_newest, open.empty() ? 0 : open.rbegin()->first);
    if (isWanted() && (!m_known || !news.isEmpty()))
        QSettings().setValue("notifiedUpTo", qint64{unixMillis(wallClock())});
    m_known = open;
    Q_EMIT countChanged(static_cast<int>(reply.open_alarms()));
    if (!news.isEmpty() && isWanted())
        Q_EMIT notified(
            news.size() == 1
                ? news.front()
                : tr("%1 And %Ln more alarm(s).", nullptr, static_cast<int>(news.size()) - 1).arg(news.front()));
}

} // namespace meshdeck::ui
