#pragma once

#include "models/history/run.h"
#include "models/monitoring/history.h"
#include "models/store/database.h"

namespace meshdeck::store {

/// Appends a fresh run for the devices and one for their roll-ups.
Result<> saveSamples(Database& database, std::span<const monitoring::Sample> samples);

struct HistoryRange {
    history::Family family = history::Family::Devices;
    std::uint32_t metric = 0;
    Instant from; ///< The step that this is in counts whole.
    Instant to;
    Seconds step = 1s;
};

/// Reads one metric over one range, for key after key.
class HistoryReader {
public:
    /// The step grows if only hours or days are left of the range's beginning.
    [[nodiscard]] static Result<HistoryReader> open(Database& database, HistoryRange range);

    [[nodiscard]] Seconds step() const { return m_range.step; }
    /// The key is an EID, or that of a roll-up.
    [[nodiscard]] Result<history::Series> read(std::int64_t key) const;

private:
    HistoryReader(Database& database, const HistoryRange& range, history::Tier tier)
        : m_database(&database), m_range(range), m_tier(tier)
    {
    }

    Database* m_database;
    HistoryRange m_range;
    history::Tier m_tier;
};

/// No query shows it any more. That of ten devices is deleted at once.
Result<> forgetHistory(Database& database, std::span<const Eui64> eids, Instant now);
/// Deletes that of ten more. Gives whether there were any.
Result<bool> deleteForgottenHistory(Database& database);

} // namespace meshdeck::store
