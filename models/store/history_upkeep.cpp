#include "models/store/history_upkeep.h"

#include "models/store/history_runs.h"
#include "models/store/records.h"

#include <queue>

namespace meshdeck::store {
namespace {

using history::Run;
using history::RunState;

/// What a statement counts as against the bytes to be read.
constexpr std::size_t statementCost = 1000;

/// Goes on with one merge, from key to key.
class MergeStep {
public:
    MergeStep(Database& database, std::span<const Run> runs, const Run& firstOutput)
        : m_database(database), m_id(firstOutput.id)
    {
        for (const Run& run : runs) {
            if (run.merge == m_id && run.state == RunState::Live)
                m_inputs.emplace_back(database, run, firstOutput.nextKey);
            else if (run.merge == m_id)
                m_outputs.emplace_back(database, run);
        }
    }

    /// Gives the bytes that it has read.
    Result<std::size_t> run(std::size_t bytes)
    {
        for (std::size_t input = 0; input < m_inputs.size(); ++input)
            enqueue(input);
        while (!m_fronts.empty() && m_read < bytes) {
            if (!mergeNextKey())
                return damagedHistory(m_database);
        }
        return finish().map([&] { return m_read + statementCost * m_inputs.size(); });
    }

private:
    void enqueue(std::size_t input)
    {
        if (const std::optional<SeriesEntry> entry = m_inputs[input].front())
            m_fronts.emplace(entry->key, input);
    }

    bool mergeNextKey()
    {
        const std::int64_t key = m_fronts.top().first;
        m_series.clear();
        while (!m_fronts.empty() && m_fronts.top().first == key) {
            const std::size_t input = m_fronts.top().second;
            m_fronts.pop();
            RunReader& reader = m_inputs[input];
            const ByteView packed = reader.front().value_or(SeriesEntry()).packed;
            m_read += packed.size();
            const bool isAlone = m_series.empty() && (m_fronts.empty() || m_fronts.top().first != key);
            if (isAlone && m_outputs.front().run().tier == history::Tier::Fresh)
                m_outputs.front().addPacked(key, packed);
            else if (!m_codec.decode(packed, reader.run().origin(), m_series))
                return false;
            reader.pop();
            enqueue(input);
        }
        for (RunWriter& output : m_outputs) // From the finest to the coarsest.
            output.add(key, m_series);
        return true;
    }

    Result<> finish()
    {
        for (const RunReader& input : m_inputs) {
            if (!input.result())
                return input.result();
        }
        for (RunWriter& output : m_outputs) {
            if (Result<> written = output.finish(); !written)
                return written;
        }
        if (!m_fronts.empty())
            return m_database.run("UPDATE history_runs SET next_key = ? WHERE id = ?", {m_fronts.top().first, m_id});
        return m_database.run("UPDATE history_runs SET merge_id = 0, state = CASE WHEN state = ?1 THEN ?2 ELSE ?1 END "
                              "WHERE merge_id = ?3",
                              {static_cast<int>(RunState::Live), static_cast<int>(RunState::Obsolete), m_id});
    }

    using Front = std::pair<std::int64_t, std::size_t>; ///< An input's next key, and its position.

    Database& m_database;
    std::int64_t m_id;
    std::deque<RunReader> m_inputs;
    std::deque<RunWriter> m_outputs;
    std::priority_queue<Front, std::vector<Front>, std::greater<>> m_fronts;
    history::SeriesCodec m_codec;
    history::Series m_series;
    std::size_t m_read = 0;
};

Result<> beginMerge(Database& database, history::Merge& merge)
{
    for (Run& output : merge.outputs) {
        if (Result<> added = addRun(database, output); !added)
            return added;
    }
    Writes run(database);
    for (const std::vector<Run>* runs : {&merge.inputs, &merge.outputs}) {
        for (const Run& one : *runs)
            run("UPDATE history_runs SET merge_id = ? WHERE id = ?", {merge.outputs.front().id, one.id});
    }
    return run.result();
}

/// Gives the runs as they then are.
Result<std::vector<Run>> beginDueMerges(Database& database, Instant now)
{
    auto runs = loadRuns(database);
    if (!runs)
        return runs;
    std::vector<history::Merge> merges = history::dueMerges(*runs, now);
    for (history::Merge& merge : merges) {
        if (const Result<> begun = beginMerge(database, merge); !begun)
            return fail(begun);
    }
    return merges.empty() ? runs : loadRuns(database);
}

/// Small fresh runs go first, since each query looks into all of them.
const Run* mostUrgentMerge(std::span<const Run> runs)
{
    const Run* found = nullptr;
    for (const Run& run : runs) {
        if (run.merge == run.id && (!found || std::pair(run.tier, run.level) < std::pair(found->tier, found->level)))
            found = &run;
    }
    return found;
}

/// Gives whether there is more to delete.
Result<bool> deleteOldRuns(Database& database, const history::Retention& retention, Instant now, std::size_t bytes)
{
    const auto runs = loadRuns(database);
    if (!runs)
        return fail(runs);
    std::size_t spent = 0;
    for (const Run& run : *runs) {
        const bool expires = run.state == RunState::Live && run.merge == 0 && hasExpired(run, retention, now);
        if (!expires && run.state != RunState::Obsolete)
            continue;
        const Result<> hidden = expires ? database.run("UPDATE history_runs SET state = ? WHERE id = ?",
                                                       {static_cast<int>(RunState::Obsolete), run.id})
                                        : Result<>();
        const auto deleted = hidden.and_then([&] { return deleteRun(database, run, bytes - spent); });
        if (!deleted)
            return fail(deleted);
        spent += *deleted + statementCost;
        if (spent >= bytes)
            return true;
    }
    return false;
}

} // namespace

Result<bool> compactHistory(Database& database, const history::Retention& retention, Instant now, std::size_t bytes)
{
    std::size_t spent = 0;
    while (spent < bytes) {
        const auto runs = beginDueMerges(database, now);
        if (!runs)
            return fail(runs);
        const Run* output = mostUrgentMerge(*runs);
        if (!output)
            break;
        const auto read = MergeStep(database, *runs, *output).run(bytes - spent);
        if (!read)
            return fail(read);
        spent += *read;
    }
    // Deleting is much cheaper than merging.
    return deleteOldRuns(database, retention, now, 8 * bytes).map([&](bool hasMore) {
        return hasMore || spent >= bytes;
    });
}

} // namespace meshdeck::store
