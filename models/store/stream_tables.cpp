#include "models/store/stream_tables.h"

#include "models/base/text.h"
#include "models/store/incident_tables.h"
#include "models/store/monitoring_tables.h"
#include "models/store/records.h"

namespace meshdeck::store {
namespace {

Result<> completeSubject(Database& database, api::StreamEntry& entry)
{
    if (entry.has_incident() && entry.incident().start_ms() == 0)
        return loadIncident(database, entry.incident().id()).map([&](const api::Incident& incident) {
            *entry.mutable_incident() = incident;
        });
    if (entry.has_event() && entry.event().time_ms() == 0)
        return loadEvent(database, entry.event().id()).map([&](const api::Event& event) {
            *entry.mutable_event() = event;
        });
    return {};
}

void summarizeSubject(api::StreamEntry& entry)
{
    if (entry.has_incident()) {
        entry.set_type(api::StreamEntry::INCIDENT);
        entry.set_kind(api::Event::OUTAGE);
        entry.set_eid(entry.incident().eid());
        entry.set_text(entry.incident().text());
    } else if (entry.has_rollout()) {
        entry.set_type(api::StreamEntry::ROLLOUT);
        entry.set_kind(api::Event::ROLLOUT);
        entry.set_text(entry.rollout().plan().name());
    } else {
        entry.set_kind(entry.event().kind());
        entry.set_eid(entry.event().eid());
        entry.set_text(entry.event().text());
    }
}

Result<> checkStreamCursor(Database& database, std::uint64_t after, std::uint64_t last)
{
    if (after > last)
        return fail(ErrorCode::Conflict,
                    Text::tr("The stream ends before the cursor %1. It may have been restored from a backup. Read the "
                             "present state again, and go on from now.")
                        .arg(after));
    const auto expired = loadStreamMark(database, StreamMark::Expired);
    if (!expired)
        return fail(expired);
    if (after != 0 && after < expired->value_or(0))
        return fail(ErrorCode::Conflict,
                    Text::tr("The cursor %1 has expired: the entries up to %2 have been deleted. Read the present "
                             "state again, and go on from the cursor 0.")
                        .arg(after)
                        .arg(**expired));
    return {};
}

} // namespace

Result<> appendToStream(Database& database, api::StreamEntry entry)
{
    // The subject can have been deleted for its age.
    if (Result<> completed = completeSubject(database, entry); !completed)
        return completed.error().code == ErrorCode::NotFound ? Result<>() : completed;
    return database.run("REPLACE INTO stream VALUES (?, ?)", {entry.id(), asBytes(entry.SerializeAsString())});
}

Result<std::uint64_t> lastStreamId(Database& database)
{
    return database
        .number("SELECT max(id) FROM (SELECT max(id) AS id FROM events UNION ALL SELECT max(id) FROM stream) AS lasts")
        .map([](std::int64_t last) { return static_cast<std::uint64_t>(last); });
}

Result<api::ReadStream::Reply> readStream(Database& database, const api::ReadStream& request)
{
    constexpr std::uint32_t mostEntries = 5000;
    if (request.limit() > mostEntries)
        return fail(ErrorCode::Limit, Text::tr("Ask for at most %1 entries at a time.").arg(formatCount(mostEntries)));
    const auto last = lastStreamId(database);
    if (!last)
        return fail(last);
    api::ReadStream::Reply reply;
    reply.set_next(request.from_now() ? *last : request.after());
    if (request.from_now())
        return reply;

    const auto take = [&](Row& row) {
        api::StreamEntry& entry = *reply.add_events();
        const ByteView record = row.bytes();
        entry.ParseFromArray(record.data(), static_cast<int>(record.size()));
        summarizeSubject(entry);
        reply.set_next(entry.id());
    };
    const Result<> read =
        database.each("SELECT record FROM stream WHERE id > ? ORDER BY id LIMIT ?",
                      {std::min(request.after(), *last), request.limit() == 0 ? 1000 : request.limit()}, take);
    if (!read)
        return fail(read);
    // Afterwards, since entries can expire between two statements.
    return checkStreamCursor(database, request.after(), *last).map([&] { return std::move(reply); });
}

Result<> pruneStream(Database& database, std::int64_t kept, std::int64_t slice)
{
    const auto upTo = database.number("SELECT max(id) FROM (SELECT id FROM stream WHERE id <= (SELECT max(id) FROM "
                                      "stream) - ? ORDER BY id LIMIT ?) AS oldest",
                                      {kept, slice});
    if (!upTo || *upTo == 0)
        return upTo ? Result<>() : fail(upTo);
    return database.run("DELETE FROM stream WHERE id <= ?", {*upTo}).and_then([&] {
        return saveStreamMark(database, StreamMark::Expired, static_cast<std::uint64_t>(*upTo));
    });
}

Result<std::optional<std::uint64_t>> loadStreamMark(Database& database, StreamMark mark)
{
    std::optional<std::uint64_t> id;
    return database
        .each("SELECT id FROM stream_marks WHERE reader = ?", {static_cast<int>(mark)},
              [&](Row& row) { id = row.number<std::uint64_t>(); })
        .map([&] { return id; });
}

Result<> saveStreamMark(Database& database, StreamMark mark, std::optional<std::uint64_t> id)
{
    if (!id)
        return database.run("DELETE FROM stream_marks WHERE reader = ?", {static_cast<int>(mark)});
    return database.run("REPLACE INTO stream_marks VALUES (?, ?)", {static_cast<int>(mark), *id});
}

} // namespace meshdeck::store
