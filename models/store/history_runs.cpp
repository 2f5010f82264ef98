#include "models/store/history_runs.h"

#include "models/store/packing.h"

namespace meshdeck::store {
namespace {

std::int64_t partOf(const history::Run& run)
{
    return run.isLasting() ? run.id : 0;
}

/// A block ends with the entry that takes it to this size. A query reads a block of every run, and fresh runs are many.
/// Larger blocks leave less of the database's pages empty.
std::size_t blockSizeOf(const history::Run& run)
{
    return run.tier == history::Tier::Fresh ? 1800 : 15'000;
}

/// Unlike CREATE TABLE … PARTITION OF, this waits for no reader.
Result<> addPartition(Database& database, const history::Run& run)
{
    if (!database.isShared() || !run.isLasting())
        return {};
    return database.script(QString("CREATE TABLE history_blocks_%1 (LIKE history_blocks INCLUDING ALL);"
                                   "ALTER TABLE history_blocks ATTACH PARTITION history_blocks_%1 FOR VALUES IN (%1)")
                               .arg(run.id)
                               .toStdString());
}

/// A backup holds its lock for long, and no commit may wait for that. The run then stays until the next attempt.
Result<> dropPartition(Database& database, const history::Run& run)
{
    return database.script(QString("DO $$ BEGIN LOCK ONLY history_blocks, history_blocks_%1 NOWAIT;"
                                   "DROP TABLE history_blocks_%1; DELETE FROM history_runs WHERE id = %1;"
                                   "EXCEPTION WHEN lock_not_available THEN NULL; END $$")
                               .arg(run.id)
                               .toStdString());
}

} // namespace

Result<std::vector<history::Run>> loadRuns(Database& database)
{
    std::vector<history::Run> runs;
    const auto take = [&](Row& row) {
        runs.push_back({row.number(), row.number<history::Family>(), row.number<history::Tier>(), row.number(),
                        row.number(), row.number(), row.number<history::RunState>(), row.number(), row.number()});
    };
    return database.each("SELECT * FROM history_runs ORDER BY id", {}, take).map([&] { return std::move(runs); });
}

Result<> addRun(Database& database, history::Run& run)
{
    const auto last = database.number("SELECT max(id) FROM history_runs");
    if (!last)
        return fail(last);
    run.id = *last + 1;
    return database
        .run("INSERT INTO history_runs VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
             {run.id, static_cast<int>(run.family), static_cast<int>(run.tier), run.level, run.firstTime, run.lastTime,
              static_cast<int>(run.state), run.merge, run.nextKey, partOf(run)})
        .and_then([&] { return addPartition(database, run); });
}

Result<std::size_t> deleteRun(Database& database, const history::Run& run, std::size_t bytes)
{
    if (database.isShared() && run.isLasting())
        return dropPartition(database, run).map([] { return std::size_t{0}; });
    const std::size_t most = bytes / blockSizeOf(run) + 1;
    std::size_t blocks = 0;
    const Result<> deleted =
        database.each("DELETE FROM history_blocks WHERE part = ?1 AND run = ?2 AND last_key IN (SELECT last_key FROM "
                      "history_blocks WHERE part = ?1 AND run = ?2 ORDER BY last_key LIMIT ?3) RETURNING last_key",
                      {partOf(run), run.id, most}, [&](Row&) { ++blocks; });
    return deleted
        .and_then([&] {
            return blocks < most ? database.run("DELETE FROM history_runs WHERE id = ?", {run.id}) : Result<>();
        })
        .map([&] { return blocks * blockSizeOf(run); });
}

Result<> addPartitionsFor(Database& from, Database& to)
{
    const auto runs = loadRuns(from);
    if (!runs)
        return fail(runs);
    for (const history::Run& run : *runs) {
        if (Result<> added = addPartition(to, run); !added)
            return added;
    }
    return {};
}

std::vector<SeriesEntry> entriesOf(ByteView block)
{
    std::vector<SeriesEntry> entries;
    Unpacker in(block);
    for (std::uint64_t key = 0; !in.isAtEnd() && in.isIntact();) {
        key += in.number();
        entries.push_back({static_cast<std::int64_t>(key), in.bytes()});
    }
    if (!in.isIntact())
        entries.clear();
    return entries;
}

tl::unexpected<Error> damagedHistory(const Database& database)
{
    return fail(ErrorCode::Conflict,
                Text::tr("The database %1 holds damaged history. Restore it from a backup.").arg(database.path()));
}

void RunWriter::add(std::int64_t key, history::Series& series)
{
    if (series.empty())
        return;
    history::combine(series, resolutionOf(m_run.tier));
    m_packed.clear();
    m_codec.encode(series, m_run.origin(), m_packed);
    addPacked(key, m_packed);
}

void RunWriter::addPacked(std::int64_t key, ByteView packed)
{
    Packer out(m_block);
    out(static_cast<std::uint64_t>(key) - static_cast<std::uint64_t>(m_block.empty() ? 0 : m_lastKey));
    out.bytes(packed);
    m_lastKey = key;
    if (m_block.size() >= blockSizeOf(m_run))
        writeBlock();
}

void RunWriter::writeBlock()
{
    if (m_result && !m_block.empty())
        m_result = m_database.run("INSERT INTO history_blocks VALUES (?, ?, ?, ?)",
                                  {partOf(m_run), m_run.id, m_lastKey, m_block});
    m_block.clear();
}

Result<> RunWriter::finish()
{
    writeBlock();
    return m_result;
}

RunReader::RunReader(Database& database, const history::Run& run, std::int64_t fromKey)
    : m_database(database), m_run(run), m_fromKey(fromKey)
{
}

void RunReader::readBlocks()
{
    constexpr std::size_t blocksAtOnce = 4;
    const std::int64_t from = m_fromKey.value_or(0);
    m_blocks.clear();
    m_entries.clear();
    m_position = 0;
    m_fromKey.reset();
    m_result = m_database.each(
        "SELECT content FROM history_blocks WHERE part = ? AND run = ? AND last_key >= ? ORDER BY last_key LIMIT ?",
        {partOf(m_run), m_run.id, from, blocksAtOnce}, [&](Row& row) { m_blocks.push_back(toBytes(row.bytes())); });
    for (const Bytes& block : m_blocks) {
        const std::vector<SeriesEntry> entries = entriesOf(block);
        if (entries.empty())
            m_result = damagedHistory(m_database);
        std::ranges::copy_if(entries, std::back_inserter(m_entries),
                             [from](const SeriesEntry& entry) { return entry.key >= from; });
    }
    if (!m_result)
        m_entries.clear();
    if (m_blocks.size() == blocksAtOnce && !m_entries.empty() && m_entries.back().key < INT64_MAX)
        m_fromKey = m_entries.back().key + 1;
}

std::optional<SeriesEntry> RunReader::front()
{
    if (m_position == m_entries.size() && m_fromKey)
        readBlocks();
    return m_position < m_entries.size() ? std::optional(m_entries[m_position]) : std::nullopt;
}

Result<> eraseFromRun(Database& database, const history::Run& run, std::int64_t key, std::int64_t upTo)
{
    Bytes block;
    if (Result<> read = database.each(
            "SELECT content FROM history_blocks WHERE part = ? AND run = ? AND last_key >= ? ORDER BY last_key LIMIT 1",
            {partOf(run), run.id, key}, [&](Row& row) { block = toBytes(row.bytes()); });
        !read)
        return read;
    const std::vector<SeriesEntry> entries = entriesOf(block);
    if (std::ranges::count(entries, key, &SeriesEntry::key) == 0)
        return {};
    if (Result<> deleted = database.run("DELETE FROM history_blocks WHERE part = ? AND run = ? AND last_key = ?",
                                        {partOf(run), run.id, entries.back().key});
        !deleted)
        return deleted;
    RunWriter writer(database, run);
    for (const SeriesEntry& entry : entries) {
        if (entry.key != key) {
            writer.addPacked(entry.key, entry.packed);
        } else if (history::Series series; history::SeriesCodec().decode(entry.packed, run.origin(), series)) {
            std::erase_if(series, [upTo](const history::Point& point) { return point.time <= upTo; });
            writer.add(key, series);
        }
    }
    return writer.finish();
}

} // namespace meshdeck::store
