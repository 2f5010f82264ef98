#pragma once

#include "models/fleet/device.h"
#include "models/store/database.h"

namespace meshdeck::store {

[[nodiscard]] Result<> appendToJournal(Database& database, const fleet::JournalEntry& entry);

/// The device's latest messages of one kind, newest first.
[[nodiscard]] Result<std::vector<fleet::JournalEntry>> readJournal(Database& database, const fleet::Device& device,
                                                                   fleet::MessageKind kind, std::size_t limit);

/// Deletes what is too old, or too far back, from one of the two journal tables, a slice at a time.
/// A device's newest message of each kind is always kept.
class JournalSweeper {
public:
    struct Retention {
        Seconds age{};
        std::int64_t entries = 0;
    };

    static constexpr Retention registrationRetention{90 * 24h, 10'000'000};
    static constexpr Retention reportRetention{48h, 10'000'000};

    JournalSweeper(fleet::MessageKind kind, Retention retention);

    /// Looks at no more than `slice` entries.
    [[nodiscard]] Result<> sweep(Database& database, Instant now, std::int64_t slice);

private:
    std::string m_table;
    Retention m_retention;
    std::int64_t m_cursor = 0;
    Instant m_roundBegan;
};

} // namespace meshdeck::store
