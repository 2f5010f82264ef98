#include "models/store/events_upgrade.h"

#include "models/monitoring/incident_book.h"
#include "models/store/records.h"

namespace meshdeck::store {
namespace {

/// It reads in portions, since a connection cannot write while it reads.
Result<> forEachEventIn(Database& database, const std::string& table,
                        const std::function<void(const api::Event&)>& take)
{
    std::vector<api::Event> events;
    const auto read = [&](Row& row) {
        appendRecordTo(events)(row);
        events.back().set_id(row.number<std::uint64_t>());
    };
    for (std::uint64_t after = 0;; after = events.back().id()) {
        events.clear();
        if (Result<> listed = database.each("SELECT record, id FROM " + table + " WHERE id > ? ORDER BY id LIMIT 5000",
                                            {after}, read);
            !listed || events.empty())
            return listed;
        std::ranges::for_each(events, take);
    }
}

} // namespace

Result<> indexEarlierEvents(Database& database)
{
    Writes run(database);
    const auto indexEvent = [&](const api::Event& event) {
        const auto eid = Eui64::parse(event.eid());
        run("UPDATE events SET time = ?, eid = ? WHERE id = ?",
            {event.time_ms(), eid ? Value(eid->value) : Value(), event.id()});
        if (event.kind() != api::Event::OUTAGE || !event.has_cleared_ms())
            return;
        run("INSERT INTO incidents VALUES (?, ?, ?, 0, ?, '', ?)",
            {event.id(), event.time_ms(), event.cleared_ms(), event.devices(),
             asBytes(monitoring::incidentOf(event).SerializeAsString())});
        if (eid)
            run("INSERT INTO incident_members VALUES (?, ?, ?, 0)", {event.id(), eid->value, event.time_ms()});
    };
    const auto indexAction = [&](const api::Event& action) {
        run("UPDATE audit SET time = ? WHERE id = ?", {action.time_ms(), action.id()});
    };
    return forEachEventIn(database, "events", indexEvent)
        .and_then([&] { return forEachEventIn(database, "audit", indexAction); })
        .and_then([&] { return run.result(); });
}

} // namespace meshdeck::store
