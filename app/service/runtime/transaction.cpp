#include "app/service/runtime/transaction.h"

#include "models/api/topics.h"
#include "models/events/event_log.h"
#include "models/store/monitoring_tables.h"

namespace meshdeck::service {

void Transaction::audit(const AuditRecord& record, const QString& user, const std::string& method)
{
    api::Event action = events::eventOf(api::Event::ACTION, record.text);
    action.set_time_ms(unixMillis(wallClock()));
    action.set_devices(record.devices);
    action.set_user(user.toStdString());
    action.set_subject(method);
    write([action](store::Database& database) { return store::appendToAudit(database, action); });
    announce(api::topic::events);
}

void Transaction::updateView(std::function<void(ReadView&)> update)
{
    m_runtime.worker().afterCommit([&runtime = m_runtime, update = std::move(update)] { runtime.updateView(update); });
}

void Transaction::announce(const QString& topic)
{
    m_runtime.worker().afterCommit([&runtime = m_runtime, topic] { runtime.announce(topic); });
}

} // namespace meshdeck::service
