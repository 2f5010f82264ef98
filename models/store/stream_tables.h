#pragma once

#include "models/api/stream.pb.h"
#include "models/store/database.h"

#include <optional>

namespace meshdeck::store {

/// An entry whose incident or event has nothing but its ID gets the rest as it is stored at this moment.
Result<> appendToStream(Database& database, api::StreamEntry entry);
Result<api::ReadStream::Reply> readStream(Database& database, const api::ReadStream& request);
/// The highest number that an event or an entry has had.
Result<std::uint64_t> lastStreamId(Database& database);
/// Deletes up to `slice` of the entries that are `kept` numbers or more behind the last.
Result<> pruneStream(Database& database, std::int64_t kept, std::int64_t slice);

/// Places in the stream that the service remembers. The numbers are stored.
enum class StreamMark {
    Expired = 0, ///< The last entry that has been deleted.
    Mqtt = 1,    ///< The last that the broker has acknowledged.
};

Result<std::optional<std::uint64_t>> loadStreamMark(Database& database, StreamMark mark);
Result<> saveStreamMark(Database& database, StreamMark mark, std::optional<std::uint64_t> id);

} // namespace meshdeck::store
