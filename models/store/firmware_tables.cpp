#include "models/store/firmware_tables.h"

namespace meshdeck::store {

namespace {

constexpr std::string_view memberColumns = "eid, pan, wave, stage, reason, code, previous_hash, previous_version, "
                                           "load_at, load_confirmed, load_revoked, asked_for_backup, clock_ahead, "
                                           "away_since, ended_at, load_from, load_by, misses_multicast";

template <typename Record>
Result<std::vector<Record>> loadMessages(Database& database, std::string_view sql, Database::Values values = {})
{
    std::vector<Record> records;
    bool intact = true;
    const auto read = database.each(sql, values, [&](Row& row) {
        const ByteView bytes = row.bytes();
        intact &= records.emplace_back().ParseFromArray(bytes.data(), static_cast<int>(bytes.size()));
    });
    if (!read)
        return fail(read);
    if (!intact)
        return fail(ErrorCode::Unavailable,
                    Text::tr("The database %1 holds a damaged image or rollout.").arg(database.path()));
    return records;
}

firmware::MemberRecord memberOf(Row& row)
{
    return {{row.number<std::uint64_t>()},
            row.number<std::int32_t>(),
            row.number<std::uint32_t>(),
            static_cast<firmware::Stage>(row.number<std::size_t>() % firmware::stageCount),
            row.number<firmware::Reason>(),
            row.number<std::uint32_t>(),
            toBytes(row.bytes()),
            row.text(),
            row.time(),
            row.number<bool>(),
            row.number<bool>(),
            row.number<bool>(),
            row.number<Seconds>(),
            row.number<Uptime>(),
            row.time(),
            row.time(),
            row.time(),
            row.number<bool>()};
}

} // namespace

Result<std::vector<api::Image>> loadImages(Database& database)
{
    return loadMessages<api::Image>(database, "SELECT record FROM images").map([](std::vector<api::Image> images) {
        std::ranges::stable_sort(images, std::greater(), &api::Image::added_ms);
        return images;
    });
}

Result<firmware::Content> loadContent(Database& database, const std::string& hash)
{
    firmware::Content content;
    const auto take = [&](Row& row) { content = std::make_shared<const Bytes>(toBytes(row.bytes())); };
    return database.each("SELECT content FROM images WHERE hash = ?", {asBytes(hash)}, take).map([&] {
        return content;
    });
}

Result<> saveImage(Database& database, const api::Image& image, ByteView content)
{
    return database.run("INSERT INTO images VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                        {asBytes(image.hash()), asBytes(image.SerializeAsString()), content});
}

Result<> deleteImage(Database& database, const std::string& hash)
{
    return database.run("DELETE FROM images WHERE hash = ?", {asBytes(hash)});
}

Result<std::uint32_t> lastRolloutId(Database& database)
{
    return database.number("SELECT max(id) FROM rollouts").map([](auto id) { return static_cast<std::uint32_t>(id); });
}

Result<api::Rollout> loadRecord(Database& database, std::uint32_t id)
{
    const auto found = loadMessages<api::Rollout>(database, "SELECT record FROM rollouts WHERE id = ?", {id});
    if (found && found->empty())
        return fail(ErrorCode::NotFound, Text::tr("There is no rollout %1.").arg(id));
    return found.map([](const auto& records) { return records.front(); });
}

Result<std::vector<api::Rollout>> loadRecords(Database& database, std::size_t ended)
{
    return loadMessages<api::Rollout>(
        database,
        "SELECT record FROM rollouts WHERE ended = 0 OR id IN "
        "(SELECT id FROM rollouts WHERE ended = 1 ORDER BY id DESC LIMIT ?) ORDER BY id DESC",
        {ended});
}

Result<std::vector<firmware::MemberRecord>> loadMembers(Database& database, std::uint32_t id,
                                                        std::optional<firmware::Stage> stage, std::uint32_t offset,
                                                        std::uint32_t limit)
{
    std::vector<firmware::MemberRecord> members;
    const auto take = [&](Row& row) { members.push_back(memberOf(row)); };
    const std::string select = "SELECT " + std::string(memberColumns) + " FROM rollout_members WHERE rollout = ? AND ";
    const auto read =
        stage ? database.each(select + "stage = ? ORDER BY position LIMIT ? OFFSET ?",
                              {id, static_cast<int>(*stage), limit, offset}, take)
              : database.each(select + "position >= ? ORDER BY position LIMIT ?", {id, offset, limit}, take);
    return read.map([&] { return std::move(members); });
}

Result<firmware::RolloutData> loadRollout(Database& database, std::uint32_t id)
{
    auto record = loadRecord(database, id);
    if (!record)
        return fail(record);
    auto members = loadMembers(database, id, {}, 0, UINT32_MAX);
    if (!members)
        return fail(members);
    // A rollout that began without the file has no blocks to count, even if the file has been added since.
    const auto content = record->image().size() > 0 ? loadContent(database, record->image().hash()) : nullptr;
    if (!content)
        return fail(content);
    return firmware::RolloutData{std::move(*record), std::move(*members), *content};
}

Result<firmware::StoredRollouts> loadRollouts(Database& database)
{
    const auto records = loadRecords(database, listedEndedRollouts);
    const auto lastId = lastRolloutId(database);
    if (!records || !lastId)
        return records ? fail(lastId) : fail(records);
    firmware::StoredRollouts stored{.lastId = *lastId};
    for (const api::Rollout& record : *records) {
        if (api::hasEnded(record)) {
            stored.ended.push_back(record);
            continue;
        }
        auto data = loadRollout(database, record.id());
        if (!data)
            return fail(data);
        stored.open.push_back(std::move(*data));
    }
    return stored;
}

Result<> saveRollout(Database& database, const firmware::RolloutChange& change)
{
    static const std::string sql = "REPLACE INTO rollout_members (rollout, position, " + std::string(memberColumns) +
                                   ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)";
    const api::Rollout& record = change.record;
    for (const auto& [position, m] : change.members) {
        auto saved = database.run(sql, {record.id(),
                                        position,
                                        m.eid.value,
                                        m.pan,
                                        m.wave,
                                        static_cast<int>(m.stage),
                                        static_cast<int>(m.reason),
                                        m.code,
                                        m.previousHash,
                                        m.previousVersion,
                                        m.loadAt,
                                        m.loadConfirmed,
                                        m.loadRevoked,
                                        m.askedForBackup,
                                        m.clockAhead.count(),
                                        m.awaySince.count(),
                                        m.endedAt,
                                        m.loadFrom,
                                        m.loadBy,
                                        m.missesMulticast});
        if (!saved)
            return saved;
    }
    return database.run("REPLACE INTO rollouts VALUES (?, ?, ?)",
                        {record.id(), api::hasEnded(record), asBytes(record.SerializeAsString())});
}

} // namespace meshdeck::store
