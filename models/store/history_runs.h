#pragma once

#include "models/history/run.h"
#include "models/history/series_codec.h"
#include "models/store/database.h"

#include <deque>

/// Reads and writes the runs of the history. A block is a list of entries, and an entry is the distance from the key
/// before and a packed series.
namespace meshdeck::store {

/// In the order of their IDs.
Result<std::vector<history::Run>> loadRuns(Database& database);
/// Gives the run its ID.
Result<> addRun(Database& database, history::Run& run);
/// Deletes about so many bytes of it, and the run itself with the last. Gives how many it has deleted.
Result<std::size_t> deleteRun(Database& database, const history::Run& run, std::size_t bytes);
/// Makes the partitions that the runs of another database need before they are copied.
Result<> addPartitionsFor(Database& from, Database& to);

struct SeriesEntry {
    std::int64_t key = 0;
    ByteView packed;
};

/// Empty if the block is damaged.
std::vector<SeriesEntry> entriesOf(ByteView block);
tl::unexpected<Error> damagedHistory(const Database& database);

/// Appends series to a run. Their keys must rise.
class RunWriter {
public:
    RunWriter(Database& database, const history::Run& run) : m_database(database), m_run(run) {}

    [[nodiscard]] const history::Run& run() const { return m_run; }
    /// It combines the series to the resolution of the run.
    void add(std::int64_t key, history::Series& series);
    /// For a series that was packed for the same origin and resolution.
    void addPacked(std::int64_t key, ByteView packed);
    /// Writes the last block, and tells of the first failure.
    [[nodiscard]] Result<> finish();

private:
    void writeBlock();

    Database& m_database;
    history::Run m_run;
    history::SeriesCodec m_codec;
    Bytes m_packed;
    Bytes m_block;
    std::int64_t m_lastKey = 0;
    Result<> m_result;
};

/// Goes through the series of a run.
class RunReader {
public:
    RunReader(Database& database, const history::Run& run, std::int64_t fromKey);

    [[nodiscard]] const history::Run& run() const { return m_run; }
    /// The entry is valid until `pop`. Empty at the end, and after a failure.
    [[nodiscard]] std::optional<SeriesEntry> front();
    void pop() { ++m_position; }
    [[nodiscard]] const Result<>& result() const { return m_result; }

private:
    void readBlocks();

    Database& m_database;
    history::Run m_run;
    std::optional<std::int64_t> m_fromKey; ///< Of the next blocks; empty once the last has been read.
    std::deque<Bytes> m_blocks;
    std::vector<SeriesEntry> m_entries;
    std::size_t m_position = 0;
    Result<> m_result;
};

/// Takes the points up to this time out of a key's series in the run.
Result<> eraseFromRun(Database& database, const history::Run& run, std::int64_t key, std::int64_t upTo);

} // namespace meshdeck::store
