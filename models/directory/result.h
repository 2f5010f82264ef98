#pragma once

#include "models/directory/registration_store.h"
#include "models/directory/upstream.h"
#include "models/exchange/block2_cache.h"

namespace meshdeck::directory {

/// The answer to a lookup.
struct LookupResult {
    static constexpr std::size_t maxSize = 32 << 20;

    exchange::Block2Cache::Shared body;
    std::size_t work = 0; ///< Links that were looked at.

    /// From the catalog, and from what upstreams have answered. With `tellsAges` each endpoint has `lt` and `lt-age`.
    static Result<LookupResult> of(const LookupQuery& query, const RegistrationStore& store,
                                   const std::vector<Upstream::Shared>& answers, bool tellsAges, Now now);

    /// For how long a client's copy with this tag is still good. Ages change by the second, so a tag has a digest of
    /// all else and the time at which they were told.
    [[nodiscard]] std::optional<Seconds> validityOf(std::string_view etag) const;
    [[nodiscard]] std::string digest() const { return body->etag.substr(0, 6); }
};

} // namespace meshdeck::directory
