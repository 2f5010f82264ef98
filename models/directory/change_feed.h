#pragma once

#include "models/directory/registration_store.h"

namespace meshdeck::directory {

/// What has changed among the service's own registrations since a cursor. It spares a replica the whole lookup at each
/// change (§4.3.1 of the replication draft). The format is in docs/directory.md.
class ChangeFeed {
public:
    static constexpr std::string_view type = "meshdeck.rd-changes";

    ChangeFeed(RegistrationStore& store, std::uint64_t epoch);
    Q_DISABLE_COPY_MOVE(ChangeFeed)

    /// Only the present cursor.
    [[nodiscard]] std::string head() const { return headOf(m_last, false, false); }
    /// An endpoint that the query does not match counts as gone.
    [[nodiscard]] std::string since(std::string_view cursor, const LookupQuery& query, Now now) const;

private:
    void note(std::uint64_t id);
    [[nodiscard]] std::string headOf(std::uint64_t number, bool isReset, bool hasMore) const;

    const RegistrationStore& m_store;
    std::uint64_t m_epoch;
    std::uint64_t m_last = 0;
    absl::btree_map<std::uint64_t, std::uint64_t> m_changes; ///< Each registration once, by its last change.
    absl::btree_map<std::uint64_t, std::uint64_t> m_numbers; ///< The other way round.
};

} // namespace meshdeck::directory
