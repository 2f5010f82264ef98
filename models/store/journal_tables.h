#pragma once

#include "models/fleet/device_table.h"
#include "models/store/database.h"

namespace meshdeck::store {

[[nodiscard]] Result<> appendToJournal(Database& database, std::span<const fleet::JournalEntry> entries);

/// The device's latest messages of one kind, newest first.
[[nodiscard]] Result<std::vector<fleet::JournalEntry>> readJournal(Database& database, const fleet::Device& device,
                                                                   fleet::MessageKind kind, std::size_t limit);

/// Finds what is too old, or too far back, in one of the two journal tables, a slice at a time.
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

    /// Runs of entries, each by its first and last number.
    using Runs = std::vector<std::pair<std::int64_t, std::int64_t>>;
    /// Looks at no more than `slice` entries.
    [[nodiscard]] Result<Runs> find(Database& database, const fleet::DeviceTable& devices, Instant now,
                                    std::int64_t slice);
    [[nodiscard]] Result<> remove(Database& database, const Runs& runs) const;

private:
    std::string m_table;
    Retention m_retention;
    std::int64_t m_cursor = 0;
    Instant m_roundBegan;
};

} // namespace meshdeck::store
