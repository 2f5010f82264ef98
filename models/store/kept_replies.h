#pragma once

#include "models/store/database.h"

#include <optional>

namespace meshdeck::store {

constexpr Duration keptReplyLifetime = 24h;

/// What is known of a request that has been carried out under an idempotency key.
struct KeptReply {
    std::string request;              ///< Its digest.
    std::optional<std::string> reply; ///< Absent if it was secret or too large.
};

/// `name` stands for the user and the key.
Result<std::optional<KeptReply>> findKeptReply(Database& database, const std::string& name, Instant now);
/// It also deletes those that have expired.
Result<> saveKeptReply(Database& database, const std::string& name, const KeptReply& kept, Instant now);

} // namespace meshdeck::store
