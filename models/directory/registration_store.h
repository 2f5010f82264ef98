#pragma once

#include "models/directory/lookup_query.h"
#include "models/directory/term_index.h"

#include <functional>
#include <map>
#include <set>

namespace meshdeck::directory {

/// All registrations, own and copied, with their lifetimes. Of those with one name and sector, the one that was
/// renewed last is shown.
class RegistrationStore {
public:
    static constexpr std::size_t maxBytes = std::size_t{1} << 30; ///< By `Registration::size`.
    /// How long one of the service's own can still be renewed after it has expired.
    static constexpr Seconds grace = 24h;

    using Name = std::pair<std::string, std::string>; ///< The sector first.
    /// Told before and after each change, also of the entries that it hides or uncovers.
    using Listener = std::function<void(const Registration&)>;

    explicit RegistrationStore(std::uint64_t lastId = 0) : m_lastId(lastId) {}

    std::uint64_t takeId() { return ++m_lastId; }
    /// Replaces the one with its ID. False if there is no room.
    bool put(Registration entry);
    void remove(std::uint64_t id);
    Deadline expire(Uptime now);
    /// Drops one of the service's own that has expired. False if there is none.
    bool dropExpired();

    [[nodiscard]] const Registration* find(std::uint64_t id) const;
    [[nodiscard]] const Registration* findOwn(const Name& name) const;
    [[nodiscard]] bool isShown(const Registration& entry) const;
    /// Those that may match, in a stable order, until `take` says false.
    void visit(const LookupQuery& query, const std::function<bool(const Registration&)>& take) const;

    [[nodiscard]] const std::map<Name, absl::InlinedVector<std::uint64_t, 1>>& byName() const { return m_byName; }
    /// How many names each has.
    [[nodiscard]] const std::map<std::string, std::size_t>& sectors() const { return m_sectors; }
    [[nodiscard]] std::size_t countFrom(std::uint32_t source) const
    {
        return m_counts.contains(source) ? m_counts.at(source) : 0;
    }
    [[nodiscard]] std::size_t linkCount() const { return m_links; }

    std::vector<Listener> listeners;
    /// Told once of each change to one of the service's own, by its ID.
    std::vector<std::function<void(std::uint64_t)>> ownListeners;

private:
    void tell(const Name& name) const;
    void tellOwn(std::uint32_t source, std::uint64_t id) const;
    void enlist(const Registration& entry);
    void delist(const Registration& entry);

    std::map<std::uint64_t, Registration> m_entries;
    std::map<Name, absl::InlinedVector<std::uint64_t, 1>> m_byName;
    std::map<std::string, std::size_t> m_sectors;
    std::map<std::uint32_t, std::size_t> m_counts;
    std::set<std::pair<Uptime, std::uint64_t>> m_running; ///< By when they expire.
    std::set<std::pair<Uptime, std::uint64_t>> m_expired;
    TermIndex m_index;
    std::uint64_t m_lastId;
    std::size_t m_bytes = 0;
    std::size_t m_links = 0;
};

} // namespace meshdeck::directory
