#include "app/service/context.h"
#include "app/service/modules/audit_format.h"
#include "models/api/topics.h"
#include "models/store/watch_tables.h"

namespace meshdeck::service {

void keepAuditTrail(Context& context)
{

    context.router.onAuditRecord = [&context](const AuditRecord& auditRecord, const std::function<void()>& reply) {
        api::Event action = events::eventOf(api::Event::ACTION, auditRecord.text.trimmed().left(2000));
        action.set_time_ms(unixMillis(wallClock()));
        action.set_devices(auditRecord.devices);
        action.set_user(auditRecord.user.toStdString());
        action.set_subject(auditRecord.method);
        context.worker.loop().post([&context, action, reply] {
            context.worker.write(
                [action](store::Database& database) { return store::appendToAudit(database, action); });
            context.worker.afterCommit([&context] { context.router.announce(api::topic::events); });
            context.worker.afterAttempt([reply](const Result<>&) { reply(); });
        });
    };
}

} // namespace meshdeck::service
