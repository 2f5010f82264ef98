#pragma once

#include "models/firmware/rollout_engine.h"
#include "models/store/database.h"

namespace meshdeck::store {

constexpr std::size_t listedEndedRollouts = 200;

/// Newest first.
Result<std::vector<api::Image>> loadImages(Database& database);
/// Null if there is no such image.
Result<firmware::Content> loadContent(Database& database, const std::string& hash);
/// One that is already there stays as it is.
Result<> saveImage(Database& database, const api::Image& image, ByteView content);
Result<> deleteImage(Database& database, const std::string& hash);

Result<std::uint32_t> lastRolloutId(Database& database);
Result<api::Rollout> loadRecord(Database& database, std::uint32_t id);
/// Newest first: all that have not ended, and up to `ended` that have.
Result<std::vector<api::Rollout>> loadRecords(Database& database, std::size_t ended);
/// With its members and its image's content.
Result<firmware::RolloutData> loadRollout(Database& database, std::uint32_t id);
Result<std::vector<firmware::MemberRecord>> loadMembers(Database& database, std::uint32_t id,
                                                        std::optional<firmware::Stage> stage, std::uint32_t offset,
                                                        std::uint32_t limit);
/// All that the engine starts from.
Result<firmware::StoredRollouts> loadRollouts(Database& database);
Result<> saveRollout(Database& database, const firmware::RolloutChange& change);

} // namespace meshdeck::store
