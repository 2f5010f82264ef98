#include "models/store/monitoring_tables.h"
#include "models/store/schema.h"
#include "tests/support/postgres.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class EventListTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void fillsItsLimitWithWantedEvents()
    {
        store::Database database = store::openStore(placeForStore()).value();
        std::vector<api::Event> events(50);
        for (std::uint64_t id = 0; api::Event & event : events) {
            event.set_id(++id);
            event.set_time_ms(1000);
        }
        VERIFY_OK(store::saveEvents(database, events));
        api::ListEvents request;
        request.set_limit(2);
        const auto reply =
            store::loadEvents(database, request, [](const api::Event& event) { return event.id() <= 3; });
        QCOMPARE(reply.value().events_size(), 2);
        QCOMPARE(reply->events(1).id(), 2U);
    }
};

MESHDECK_TEST(EventListTest)

} // namespace meshdeck::test

#include "event_list_test.moc"
