#include "app/service/files/shared_database.h"

#include "app/service/files/key_file.h"
#include "app/service/files/lost_database.h"
#include "models/base/files.h"
#include "models/store/cluster_tables.h"
#include "models/store/device_log.h"
#include "models/store/relocation.h"
#include "models/store/schema.h"
#include <QFile>

namespace meshdeck::service {
namespace {

Result<> checkIsUrl(const QString& url)
{
    if (!store::Database::isUrl(url))
        return fail(Text::tr("The database URL cannot be read. Write it like postgresql://user@host:5432/meshdeck."));
    return {};
}

Result<> remember(const DataDirectory& directory, const QString& url)
{
    return databaseOf(directory) == url ? Result<>()
                                        : writeDurably(directory.databaseUrlFile(), url.toStdString() + '\n');
}

/// Its devices would seem to be gone.
Result<> checkNothingIsLeftBehind(const DataDirectory& directory, store::Database& shared)
{
    if (QFile::exists(directory.databaseUrlFile()) || !QFile::exists(directory.databaseFile()))
        return {};
    const auto hasOwn = store::openStore(directory.databaseFile()).and_then([](store::Database own) {
        return store::hasHadDevices(own);
    });
    const auto hasShared = store::hasHadDevices(shared);
    if (!hasOwn || !hasShared)
        return fail(hasOwn ? hasShared : hasOwn);
    if (*hasOwn && !*hasShared)
        return fail(ErrorCode::Conflict,
                    Text::tr("%1 holds devices, and %2 holds none. To take them along, run `database move` first.")
                        .arg(directory.path(), shared.path()));
    return {};
}

} // namespace

Result<QString> databaseOf(const DataDirectory& directory)
{
    if (!QFile::exists(directory.databaseUrlFile()))
        return directory.databaseFile();
    return readWholeFile(directory.databaseUrlFile(), 8192).and_then([&](const QByteArray& content) -> Result<QString> {
        QString url = QString::fromUtf8(content).trimmed();
        if (const Result<> checked = checkIsUrl(url); !checked)
            return failIn(directory.databaseUrlFile(), checked);
        return url;
    });
}

Result<csmp::PrivateKey> enterSharedDatabase(const DataDirectory& directory, const QString& url)
{
    auto database = checkIsUrl(url).and_then([&] { return store::openStore(url); });
    if (!database)
        return fail(database);
    Result<csmp::PrivateKey> key = fail(QString());
    const auto agreeOnKey = [&](const store::Lease& lease) -> Result<> {
        if (lease.publicKey.empty()) {
            key = loadOrMakeKey(directory.keyFile(), false);
            return key ? store::savePublicKey(*database, key->publicKey().point()) : fail(key);
        }
        key = loadKey(directory.keyFile());
        if (key && key->publicKey().point() == lease.publicKey)
            return {};
        return fail(ErrorCode::Conflict,
                    Text::tr("%1 is missing, or is not the key of the fleet in %2. Copy signing-key.pem from another "
                             "service on that database.")
                        .arg(directory.keyFile(), database->path()));
    };
    const auto enter = [&] {
        return store::lockMembers(*database).and_then([&] { return store::loadLease(*database); }).and_then(agreeOnKey);
    };
    return checkNothingIsLeftBehind(directory, *database)
        .and_then([&] { return database->transaction(enter); })
        .and_then([&] { return remember(directory, url); })
        .and_then([&] { return key; });
}

store::CommitPosition loadPosition(const DataDirectory& directory)
{
    const QByteArrayList numbers = readWholeFile(directory.positionFile(), 100).value_or("").trimmed().split(' ');
    return {numbers.value(0).toLongLong(), numbers.value(1).toLongLong()};
}

Result<> savePosition(const DataDirectory& directory, store::CommitPosition position)
{
    return writeDurably(directory.positionFile(),
                        std::to_string(position.epoch) + ' ' + std::to_string(position.commits) + '\n');
}

Result<std::int64_t> moveToSharedDatabase(const DataDirectory& directory, const QString& url)
{
    if (QFile::exists(directory.databaseUrlFile()) || !QFile::exists(directory.databaseFile()))
        return fail(ErrorCode::Conflict,
                    Text::tr("%1 has no SQLite database in use, so there is nothing to move.").arg(directory.path()));
    if (const Result<> intact = checkDatabaseIsNotLost(directory, directory.databaseFile()); !intact)
        return fail(intact);
    const auto key = checkIsUrl(url).and_then([&] { return loadKey(directory.keyFile()); });
    auto from = key ? store::openStore(directory.databaseFile()) : fail(key);
    auto to = from ? store::openStore(url) : fail(from);
    if (!to)
        return fail(to);
    return store::copyStore(*from, *to, key->publicKey().point()).and_then([&](std::int64_t rows) {
        return remember(directory, url).map([rows] { return rows; });
    });
}

} // namespace meshdeck::service
