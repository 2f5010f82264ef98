#include "models/store/journal_tables.h"

namespace meshdeck::store {
namespace {

std::string tableOf(fleet::MessageKind kind)
{
    return kind == fleet::MessageKind::Registration ? "registrations" : "reports";
}

} // namespace

Result<> appendToJournal(Database& database, const fleet::JournalEntry& entry)
{
    return database.run("INSERT INTO " + tableOf(entry.kind) + " VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                        {entry.number, entry.previous, entry.eid.value, static_cast<int>(entry.kind), entry.time,
                         ByteView(entry.from.address.bytes), entry.from.port, entry.payload});
}

Result<std::vector<fleet::JournalEntry>> readJournal(Database& database, const fleet::Device& device,
                                                     fleet::MessageKind kind, std::size_t limit)
{
    const std::string sql =
        "SELECT previous, time, address, port, payload FROM " + tableOf(kind) + " WHERE number = ? AND eid = ?";
    std::vector<fleet::JournalEntry> entries;
    for (std::uint64_t next = device.newest[static_cast<std::size_t>(kind)]; next != 0 && entries.size() < limit;) {
        const std::uint64_t number = std::exchange(next, 0);
        const auto read = database.each(sql, {number, device.eid.value}, [&](Row& row) {
            next = row.number<std::uint64_t>();
            entries.push_back({number,
                               next,
                               device.eid,
                               kind,
                               row.time(),
                               {IpAddress::fromBytes(row.bytes()).value_or(IpAddress()), row.number<std::uint16_t>()},
                               toBytes(row.bytes())});
        });
        if (!read)
            return fail(read);
    }
    return entries;
}

JournalSweeper::JournalSweeper(fleet::MessageKind kind, Retention retention)
    : m_table(tableOf(kind)), m_retention(retention)
{
}

Result<> JournalSweeper::sweep(Database& database, Instant now, std::int64_t slice)
{
    // Entries that were spared as a device's newest get another look each day.
    if (std::chrono::abs(now - m_roundBegan) > 24h) {
        m_roundBegan = now;
        m_cursor = 0;
    }
    const auto last = database.number("SELECT max(number) FROM " + m_table);
    if (!last)
        return fail(last);
    const std::int64_t tooFarBack = *last - m_retention.entries;
    const Instant tooOld = now - m_retention.age;
    std::int64_t end = m_cursor;
    bool reachedKept = false;
    auto scanned = database.each("SELECT number, time FROM " + m_table + " WHERE number > ? ORDER BY number LIMIT ?",
                                 {m_cursor, slice}, [&](Row& row) {
                                     const std::int64_t number = row.number();
                                     // The last entry stays, since numbering goes on from it.
                                     reachedKept |= number == *last || (number > tooFarBack && row.time() >= tooOld);
                                     end = reachedKept ? end : number;
                                 });
    if (!scanned || end == m_cursor)
        return scanned;
    const std::string newest =
        m_table == "reports" ? "newest_report, newest_heartbeat, newest_answer" : "newest_registration";
    return database.run("DELETE FROM " + m_table + " AS entry WHERE number > ? AND number <= ? AND NOT EXISTS (" +
                            "SELECT 1 FROM devices WHERE eid = entry.eid AND entry.number IN (" + newest + "))",
                        {std::exchange(m_cursor, end), end});
}

} // namespace meshdeck::store
