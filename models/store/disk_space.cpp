#include "models/store/disk_space.h"

#include "models/store/records.h"

#include <QFileInfo>
#include <QStorageInfo>

namespace meshdeck::store {
namespace {

constexpr Duration trendLength = 7 * 24h;

} // namespace

Result<monitoring::DiskUse> measureDiskUse(Database& database, Instant now)
{
    const auto bytes =
        database.number(database.isShared() ? "SELECT pg_database_size(current_database())"
                                            : "SELECT page_count * page_size FROM pragma_page_count, pragma_page_size");
    if (!bytes)
        return fail(bytes);
    monitoring::DiskUse use{*bytes};
    if (!database.isShared()) {
        if (const QStorageInfo disk(QFileInfo(database.path()).absolutePath()); disk.isValid())
            use.free = disk.bytesAvailable();
    }
    const auto take = [&](Row& row) {
        const std::chrono::duration<double> age = now - row.time();
        use.bytesADay = static_cast<double>(use.bytes - row.number()) / (age / 24h);
    };
    return database
        .each("SELECT time, bytes FROM disk_use WHERE time BETWEEN ? AND ? ORDER BY time LIMIT 1",
              {now - trendLength, now - 6h}, take)
        .map([&] { return use; });
}

Result<> saveDiskUse(Database& database, std::int64_t bytes, Instant now)
{
    Writes run(database);
    run("INSERT INTO disk_use VALUES (?, ?, ?) ON CONFLICT DO NOTHING", {now.time_since_epoch() / 1h, now, bytes});
    run("DELETE FROM disk_use WHERE time < ?", {now - trendLength});
    return run.result();
}

Result<> prepareToShrink(Database& database)
{
    return database.isShared() ? Result<>() : database.script("PRAGMA auto_vacuum = INCREMENTAL");
}

Result<> allowShrinking(Database& database)
{
    constexpr std::int64_t incremental = 2;
    const auto mode = database.isShared() ? incremental : database.number("SELECT auto_vacuum FROM pragma_auto_vacuum");
    if (!mode || *mode == incremental)
        return mode.map([](std::int64_t) {});
    return database.script("PRAGMA auto_vacuum = INCREMENTAL; VACUUM; PRAGMA wal_checkpoint(TRUNCATE)");
}

Result<bool> shrink(Database& database)
{
    if (database.isShared())
        return false;
    // Some stay, since merges free and take pages all the time.
    constexpr std::int64_t pagesAtOnce = 4096;
    const auto spare =
        database.number("SELECT freelist_count - 256 - page_count / 100 FROM pragma_freelist_count, pragma_page_count, "
                        "pragma_auto_vacuum WHERE auto_vacuum = 2");
    if (!spare || *spare <= 0)
        return spare.map([](std::int64_t) { return false; });
    return database.script("PRAGMA incremental_vacuum(" + std::to_string(std::min(*spare, pagesAtOnce)) + ')').map([&] {
        return *spare > pagesAtOnce;
    });
}

} // namespace meshdeck::store
