#include "models/store/schema.h"

#include "models/store/device_rows.h"
#include "models/store/disk_space.h"
#include "models/store/events_upgrade.h"
#include "models/store/history_upgrade.h"

#include <QDir>

namespace meshdeck::store {
namespace {

constexpr std::int64_t applicationId = 0x4D44434B; // "MDCK"
constexpr qint64 sqlitePageSize = 4096;

struct Found {
    bool isMarked = false; ///< As Meshdeck's.
    std::int64_t tables = 0;
    std::int64_t version = 0;
};

Result<Found> inspect(Database& database)
{
    Found found;
    const auto take = [&](Row& row) { found = {row.number<bool>(), row.number(), row.number()}; };
    if (!database.isShared())
        return database
            .each("SELECT application_id = ?, (SELECT count(*) FROM sqlite_master), user_version FROM "
                  "pragma_application_id, pragma_user_version",
                  {applicationId}, take)
            .map([&] { return found; });
    return database
        .each("SELECT bool_or(tablename = 'meshdeck_schema'), count(*), 0 FROM pg_tables WHERE schemaname = "
              "current_schema()",
              {}, take)
        .and_then([&] { return found.isMarked ? database.number("SELECT version FROM meshdeck_schema") : 0; })
        .map([&](std::int64_t version) { return Found{found.isMarked, found.tables, version}; });
}

Result<std::size_t> usableVersion(Database& database, std::size_t newest)
{
    const auto found = inspect(database);
    if (!found)
        return fail(found);
    if (std::cmp_greater(found->version, newest))
        return fail(ErrorCode::Conflict,
                    Text::tr("The database %1 is from a newer version of Meshdeck: its schema is %2, and this version "
                             "knows up to %3. Upgrade Meshdeck, or use another data directory.")
                        .arg(database.path())
                        .arg(found->version)
                        .arg(newest));
    if (found->version < 0 || (!found->isMarked && (found->tables > 0 || found->version > 0)))
        return fail(ErrorCode::Conflict,
                    (database.isShared() ? Text::tr("%1 holds tables that are not Meshdeck's. Use an empty database.")
                                         : Text::tr("%1 is not a Meshdeck database. Use another data directory."))
                        .arg(database.path()));
    return static_cast<std::size_t>(found->version);
}

Result<> migrate(Database& database, const Migration& step, std::size_t version)
{
    if (Result<> prepared = step.before ? step.before(database) : Result<>(); !prepared)
        return prepared;
    const std::string mark =
        database.isShared()
            ? step.onlyPostgres + ";DROP TABLE IF EXISTS meshdeck_schema; CREATE TABLE meshdeck_schema AS SELECT " +
                  std::to_string(version) + " AS version"
            : "PRAGMA application_id = " + std::to_string(applicationId) +
                  ";PRAGMA user_version = " + std::to_string(version);
    return database.transaction([&] {
        return database.script(step.sql + ';' + mark).and_then([&] {
            return step.then ? step.then(database) : Result<>();
        });
    });
}

std::string contentOf(const QString& resource)
{
    QFile file(resource);
    return file.open(QFile::ReadOnly) ? file.readAll().toStdString() : std::string();
}

std::vector<Migration> readMigrations()
{
    std::vector<Migration> steps;
    for (const QFileInfo& file : QDir(":/migrations").entryInfoList(QDir::Files, QDir::Name)) {
        if (file.completeSuffix() != "sql")
            continue;
        Migration step{contentOf(file.filePath()), contentOf(":/migrations/" + file.baseName() + ".postgresql.sql")};
        if (file.baseName() == "08_device_log")
            step.then = moveDeviceRowsToLog;
        if (file.baseName() == "18_drop_history")
            step.before = convertHistory;
        if (file.baseName() == "22_incidents")
            step.then = indexEarlierEvents;
        steps.push_back(std::move(step));
    }
    return steps;
}

} // namespace

std::span<const Migration> migrations()
{
    static const std::vector<Migration> steps = readMigrations();
    return steps;
}

Result<bool> isEmptyStore(const QString& place)
{
    if (!Database::isUrl(place)) {
        // SQLite deletes the log of a file without content when it opens that, even for reading.
        const qint64 size = QFileInfo(place).size();
        const bool hasOnlyHeader = size <= sqlitePageSize && QFileInfo(place + "-wal").size() == 0;
        if (size == 0 || hasOnlyHeader)
            return true;
    }
    auto database = Database::open(place, Database::Access::ReadOnly);
    if (!database)
        return fail(database);
    return inspect(*database).map([](const Found& found) { return found.tables == 0; });
}

Result<Database> openStore(const QString& place, std::span<const Migration> steps)
{
    auto database = Database::open(place, Database::Access::ReadWrite);
    if (!database)
        return database;
    // Services that start together take turns.
    const auto lock = [&](const std::string& verb) {
        return database->isShared() ? database->run("SELECT pg_advisory_" + verb + "(?)", {applicationId}) : Result<>();
    };
    const auto version = lock("lock").and_then([&] { return usableVersion(*database, steps.size()); });
    if (!version)
        return fail(version);

    const bool isLatest = steps.size() == migrations().size();
    if (const Result<> prepared = *version == 0 && isLatest ? prepareToShrink(*database) : Result<>(); !prepared)
        return fail(prepared);
    // FULL, so that a commit also survives a power cut. Rare checkpoints write a busy page once, not many times.
    Result<> result = database->isShared()
                          ? Result<>()
                          : database->script("PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;"
                                             "PRAGMA cache_size = -16384; PRAGMA wal_autocheckpoint = 8192;"
                                             "PRAGMA journal_size_limit = 67108864; PRAGMA secure_delete = FAST;");
    for (std::size_t step = *version; result && step < steps.size(); ++step)
        result = migrate(*database, steps[step], step + 1);
    if (result = result.and_then([&] { return lock("unlock"); }); !result)
        return fail(result);
    // It is tried again at each start. Until it works, the file only uses its free pages again.
    if (const Result<> allowed = isLatest ? allowShrinking(*database) : Result<>(); !allowed)
        qWarning().noquote()
            << Text::tr("The database file cannot be prepared to shrink. %1").arg(allowed.error().message);
    return database;
}

} // namespace meshdeck::store
