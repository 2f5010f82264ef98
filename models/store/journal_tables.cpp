#include "models/store/journal_tables.h"
#include "models/store/records.h"

namespace meshdeck::store {
namespace {

std::string tableOf(fleet::MessageKind kind)
{
    return kind == fleet::MessageKind::Registration ? "registrations" : "reports";
}

} // namespace

Result<> appendToJournal(Database& database, std::span<const fleet::JournalEntry> entries)
{
    constexpr std::size_t width = 8;
    std::array<std::vector<Value>, 2> rows;
    for (const fleet::JournalEntry& entry : entries) {
        std::vector<Value>& values = rows[entry.kind == fleet::MessageKind::Registration ? 0 : 1];
        values.reserve(width * entries.size());
        values.insert(values.end(), {entry.number, entry.previous, entry.eid.value, static_cast<int>(entry.kind),
                                     entry.time, ByteView(entry.from.address.bytes), entry.from.port, entry.payload});
    }
    return database.append("registrations", width, rows[0]).and_then([&] {
        return database.append("reports", width, rows[1]);
    });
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

Result<JournalSweeper::Runs> JournalSweeper::find(Database& database, const fleet::DeviceTable& devices, Instant now,
                                                  std::int64_t slice)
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
    Runs runs;
    bool reachedKept = false;
    bool extends = false;
    const auto take = [&](Row& row) {
        const std::int64_t number = row.number();
        // The last entry stays, since numbering goes on from it.
        reachedKept |= number >= *last || (row.time() >= tooOld && number > tooFarBack);
        if (reachedKept)
            return;
        m_cursor = number;
        const fleet::Device* device = devices.find({row.number<std::uint64_t>()});
        const bool isSpared =
            device && std::cmp_equal(device->newest[row.number<std::size_t>() % fleet::messageKindCount], number);
        if (!isSpared && !extends)
            runs.emplace_back(number, number);
        else if (!isSpared)
            runs.back().second = number;
        extends = !isSpared;
    };
    const std::string sql =
        "SELECT number, time, eid, kind FROM " + m_table + " WHERE number > ? ORDER BY number LIMIT ?";
    // One first: mostly there is nothing to do.
    return database.each(sql, {m_cursor, 1}, take)
        .and_then([&] { return reachedKept ? Result<>() : database.each(sql, {m_cursor, slice - 1}, take); })
        .map([&] { return runs; });
}

Result<> JournalSweeper::remove(Database& database, const Runs& runs) const
{
    const std::string sql = "DELETE FROM " + m_table + " WHERE number BETWEEN ? AND ?";
    Writes run(database);
    for (const auto& [first, last] : runs)
        run(sql, {first, last});
    return run.result();
}

} // namespace meshdeck::store
