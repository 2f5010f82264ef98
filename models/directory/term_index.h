#pragma once

#include "models/directory/registration.h"

#include <absl/container/btree_map.h>
#include <absl/container/inlined_vector.h>

namespace meshdeck::directory {

/// For each `name=value`, the entries that have it at their endpoint or at any link. It is in order, for prefixes.
class TermIndex {
public:
    void add(const Registration& entry);
    void remove(const Registration& entry);

    /// Rising, and holding all that match. Finding the most selective filter costs about as much as using it.
    /// Empty without filters.
    [[nodiscard]] std::optional<std::vector<std::uint64_t>>
    candidates(const std::vector<coap::LinkFilter>& filters) const;

private:
    absl::btree_map<std::string, absl::InlinedVector<std::uint64_t, 2>> m_terms;
};

} // namespace meshdeck::directory
