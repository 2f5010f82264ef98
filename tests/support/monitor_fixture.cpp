#include "tests/support/monitor_fixture.h"

#include "models/store/history_tables.h"
#include "models/store/incident_tables.h"
#include "models/store/monitoring_tables.h"
#include "models/store/schema.h"
#include "models/store/state_log.h"
#include "tests/support/postgres.h"

namespace meshdeck::test {

MonitorFixture::MonitorFixture(bool keepsHistory) : database(store::openStore(placeForStore()).value())
{
    begin();
    alsoAdvance = [this, keepsHistory](Now then) {
        const Deadline next = watch->advance(then);
        const auto samples = watch->recorder.takeSamples();
        if (!store::saveEvents(database, watch->log.takeChanges()) ||
            !store::saveIncidents(database, watch->outages.book.takeChanges()) ||
            (keepsHistory && !store::saveSamples(database, samples)))
            qFatal("The store failed.");
        return next;
    };
    onChanges = [this](const fleet::Changes& changes) {
        if (!store::saveStateChanges(database, now.wall, changes.states))
            qFatal("The store failed.");
    };
}

void MonitorFixture::begin()
{
    watch = std::make_unique<monitoring::FleetMonitor>(nms().news(), store::loadMonitoring(database).value(), now);
}

api::ListEvents::Reply MonitorFixture::events(api::Event::Kind kind)
{
    pass(0s);
    api::ListEvents request;
    request.set_kind(kind);
    request.set_limit(5000);
    return store::loadEvents(database, request).value();
}

api::ListIncidents::Reply MonitorFixture::incidents(std::optional<std::uint64_t> storm)
{
    pass(0s);
    api::ListIncidents request;
    request.set_all(true);
    if (storm)
        request.set_parent(*storm);
    return store::listIncidents(database, request).value();
}

} // namespace meshdeck::test
