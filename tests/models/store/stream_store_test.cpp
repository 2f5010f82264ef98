#include "models/events/stream_entries.h"
#include "models/store/kept_replies.h"
#include "models/store/monitoring_tables.h"
#include "models/store/schema.h"
#include "models/store/stream_tables.h"
#include "tests/support/api_calls.h"
#include "tests/support/postgres.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class StreamStoreTest : public QObject {
    Q_OBJECT

    static Result<api::ReadStream::Reply> readAfter(store::Database& database, std::uint64_t cursor)
    {
        api::ReadStream request;
        request.set_after(cursor);
        return store::readStream(database, request);
    }

    static void storeChanges(store::Database& database, events::EventLog& log, events::EventEntries& entries, Now now)
    {
        const std::vector<api::Event> changes = log.takeChanges();
        VERIFY_OK(store::saveEvents(database, changes));
        for (const api::StreamEntry& entry : entries.of(changes, log, now))
            VERIFY_OK(store::appendToStream(database, entry));
    }

private Q_SLOTS:
    void givesEachChangeOfAnAlarmItsOwnPlace()
    {
        store::Database database = store::openStore(placeForStore()).value();
        const Now now{wallClock()};
        events::EventLog log({}, 0);
        events::EventEntries entries(0);
        const std::uint64_t alarm = log.raise(events::eventOf(api::Event::SERVICE, Phrase::verbatim("a")), now);
        storeChanges(database, log, entries, now);
        log.clear(alarm, now);
        log.note(events::eventOf(api::Event::REBOOT, Phrase::verbatim("b"), Eui64{7}), now);
        storeChanges(database, log, entries, now);

        const api::ReadStream::Reply read = readAfter(database, 0).value();
        QCOMPARE(read.events_size(), 3);
        QVERIFY(!read.events(0).event().has_cleared_ms());
        QCOMPARE(read.events(1).id(), read.events(1).event().id());
        QCOMPARE(read.events(1).eid(), "0000000000000007");
        QCOMPARE(read.events(2).event().id(), alarm);
        QVERIFY(read.events(2).event().has_cleared_ms());
        // After a restart, no event may take the number of the last entry.
        QCOMPARE(store::loadMonitoring(database).value().lastEvent, read.next());
    }

    void tellsACursorThatItHasExpired()
    {
        store::Database database = store::openStore(placeForStore()).value();
        const Now now{wallClock()};
        events::EventLog log({}, 0);
        events::EventEntries entries(0);
        for (int count = 0; count < 10; ++count)
            log.note(events::eventOf(api::Event::REBOOT, Phrase::verbatim("a")), now);
        storeChanges(database, log, entries, now);
        VERIFY_OK(store::pruneStream(database, 4, 5));
        VERIFY_CONTAINS(errorOf(readAfter(database, 4)), "has expired");
        QCOMPARE(readAfter(database, 5).value().events_size(), 5);
        VERIFY_OK(store::pruneStream(database, 4, 5));
        QCOMPARE(readAfter(database, 0).value().events(0).id(), 7U);
        QCOMPARE(readAfter(database, 10).value().next(), 10U);
        QCOMPARE(codeOf(readAfter(database, 11)), ErrorCode::Conflict);
        QCOMPARE(codeOf(readAfter(database, UINT64_MAX)), ErrorCode::Conflict);
    }

    void keepsAReplyForADay()
    {
        store::Database database = store::openStore(placeForStore()).value();
        const Instant now = wallClock();
        VERIFY_OK(store::saveKeptReply(database, "key", {"request", ""}, now));
        VERIFY_OK(store::saveKeptReply(database, "secret", {"request"}, now));
        QCOMPARE(store::findKeptReply(database, "key", now + 23h).value().value().reply, "");
        QVERIFY(!store::findKeptReply(database, "secret", now).value().value().reply);
        QVERIFY(!store::findKeptReply(database, "key", now + 24h).value());
    }
};

MESHDECK_TEST(StreamStoreTest)

} // namespace meshdeck::test

#include "stream_store_test.moc"
