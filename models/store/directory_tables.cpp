#include "models/store/directory_tables.h"

#include "models/store/records.h"

namespace meshdeck::store {

Result<directory::StoredDirectory> loadDirectory(Database& database)
{
    directory::StoredDirectory memory;
    return database.each("SELECT record FROM rd_registrations ORDER BY id", {}, appendRecordTo(memory.registrations))
        .and_then([&] { return database.number("SELECT last_id FROM rd_counter"); })
        .map([&](std::int64_t lastId) {
            memory.lastId = static_cast<std::uint64_t>(lastId);
            return std::move(memory);
        });
}

Result<> saveDirectory(Database& database, const directory::Directory::Changes& changes)
{
    Writes run(database);
    for (const api::StoredRegistration& record : changes.saved.registrations)
        run("REPLACE INTO rd_registrations VALUES (?, ?)", {record.id(), asBytes(record.SerializeAsString())});
    for (const std::uint64_t id : changes.removed)
        run("DELETE FROM rd_registrations WHERE id = ?", {id});
    run("UPDATE rd_counter SET last_id = ?", {changes.saved.lastId}); // So that no location is ever given twice.
    return run.result();
}

} // namespace meshdeck::store
