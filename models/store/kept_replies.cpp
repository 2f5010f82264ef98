#include "models/store/kept_replies.h"

#include "models/store/records.h"

namespace meshdeck::store {

Result<std::optional<KeptReply>> findKeptReply(Database& database, const std::string& name, Instant now)
{
    std::optional<KeptReply> kept;
    const auto take = [&](Row& row) {
        kept = {std::string(asText(row.bytes()))};
        if (row.number<bool>())
            kept->reply = asText(row.bytes());
    };
    return database
        .each("SELECT request, has_reply, reply FROM kept_replies WHERE name = ? AND time > ?",
              {asBytes(name), Instant(now - keptReplyLifetime)}, take)
        .map([&] { return kept; });
}

Result<> saveKeptReply(Database& database, const std::string& name, const KeptReply& kept, Instant now)
{
    Writes run(database);
    run("DELETE FROM kept_replies WHERE time <= ?", {Instant(now - keptReplyLifetime)});
    run("REPLACE INTO kept_replies VALUES (?, ?, ?, ?, ?)",
        {asBytes(name), now, asBytes(kept.request), kept.reply.has_value(),
         asBytes(kept.reply.value_or(std::string()))});
    return run.result();
}

} // namespace meshdeck::store
