#pragma once

#include "models/directory/registration.h"

namespace meshdeck::directory {

/// A lookup (RFC 9176 §6).
struct LookupQuery {
    enum class Kind { Endpoints, Resources };

    Kind kind = Kind::Endpoints;
    std::vector<coap::LinkFilter> filters;
    std::uint64_t skip = 0;
    std::optional<std::uint64_t> count;
    bool asksForAges = false;
    std::uint32_t link = 0; ///< The interface of a client with a link-local address.

    static Result<LookupQuery> parse(Kind kind, const std::vector<std::string_view>& arguments);

    /// Whether it is for the directory's own registrations alone, as a replica's is (§4.4.2 of the replication draft).
    [[nodiscard]] bool isLocal() const;
    /// Whether all that it matches also matches these.
    [[nodiscard]] bool implies(const std::vector<coap::LinkFilter>& others) const;
    /// The links that the entry adds to the result. A filter holds for a link if it holds for its endpoint, and the
    /// other way round.
    [[nodiscard]] Links matchesIn(const Registration& entry) const;

    auto operator<=>(const LookupQuery&) const = default;
};

std::string argumentOf(const coap::LinkFilter& filter);

} // namespace meshdeck::directory
