#include "app/service/files/backup.h"

#include "app/net/socket_channel.h"
#include "app/service/files/key_file.h"
#include "app/service/files/lost_database.h"
#include "app/service/files/shared_database.h"
#include "models/base/files.h"
#include "models/base/text.h"
#include "models/events/audit.h"
#include "models/store/fleet_tables.h"
#include "models/store/job_tables.h"
#include "models/store/monitoring_tables.h"
#include "models/store/relocation.h"
#include "models/store/rewind.h"
#include "models/store/schema.h"
#include "models/store/service_tables.h"
#include "models/store/token_tables.h"
#include <QDateTime>
#include <QDir>
#include <QTemporaryDir>
#include <fcntl.h>
#include <sys/file.h>

namespace meshdeck::service {
namespace {

constexpr QLatin1StringView timeFile("/backup-time");
constexpr QLatin1StringView unfinishedFile("/backup-unfinished");
constexpr QLatin1StringView databaseName("/meshdeck.db");

Result<> copyKeys(const QString& from, const QString& to)
{
    Result<> copied;
    for (const QString& name : QDir(from).entryList({"*.pem", "*.pem.replaced-*"}, QDir::Files)) {
        copied = copied.and_then([&] { return readWholeFile(from + '/' + name, 1 << 20); })
                     .and_then([&](const QByteArray& content) {
                         return writeDurably(to + '/' + name, content.toStdString());
                     });
    }
    return copied;
}

/// Also brings it up to date, and gives the number of its devices.
Result<std::size_t> checkCopy(const QString& folder, const std::function<Result<>(store::Database&)>& adjust = {})
{
    if (const auto key = loadKey(DataDirectory::keyFileIn(folder)); !key)
        return fail(key);
    auto database = store::openStore(folder + databaseName);
    if (!database)
        return fail(database);
    return store::checkIntegrity(*database)
        .and_then([&] { return adjust ? adjust(*database) : Result<>(); })
        .and_then([&] { return store::loadFleet(*database); })
        .map([](const fleet::Snapshot& snapshot) { return snapshot.devices.size(); });
}

Result<> moveFiles(const QString& from, const QString& to, const QStringList& patterns)
{
    for (const QString& name : QDir(from).entryList(patterns, QDir::Files)) {
        if (QFile file(from + '/' + name); !file.rename(to + '/' + name))
            return fail(ErrorCode::Unavailable,
                        Text::tr("%1 cannot be written: %2.").arg(to + '/' + name, file.errorString()));
    }
    return {};
}

void syncFileSystemOf(const QString& path)
{
    syncfs(net::Descriptor(::open(QFile::encodeName(path).constData(), O_RDONLY | O_CLOEXEC)).get());
}

/// The lock lasts as long as the descriptor, or the process. It is empty if another process has the lock.
net::Descriptor lockFolder(const QString& path)
{
    net::Descriptor folder(
        ::open(QFile::encodeName(path).constData(), O_RDONLY | O_DIRECTORY | O_NOFOLLOW | O_CLOEXEC));
    if (flock(folder.get(), LOCK_EX | LOCK_NB) != 0)
        return net::Descriptor();
    return folder;
}

/// A backup locks its folder before it marks that as unfinished. One that is marked and not locked has been killed.
void removeKilledBackups(const QDir& parent)
{
    for (const QFileInfo& draft : parent.entryInfoList({"*.unfinished-??????"}, QDir::Dirs | QDir::NoSymLinks)) {
        if (QFile::exists(draft.filePath() + unfinishedFile) && lockFolder(draft.filePath()))
            QDir(draft.filePath()).removeRecursively();
    }
}

/// The data directory is locked, so no other restore is under way.
void removeKilledRestores(const QDir& directory)
{
    for (const QFileInfo& draft : directory.entryInfoList({"restoring-??????"}, QDir::Dirs | QDir::NoSymLinks))
        QDir(draft.filePath()).removeRecursively();
}

Result<> auditRestore(store::Database& database, const Restored& restored, Instant made)
{
    QStringList rollouts;
    for (const api::Rollout& rollout : restored.pausedRollouts)
        rollouts << QString::number(rollout.id());
    const auto listOrNone = [](const QStringList& names) {
        return names.isEmpty() ? Text::phrase("none") : Phrase::verbatim(names.join(", "));
    };
    const Phrase text = Text::phrase("Restored the backup of %1. Paused rollouts: %2. Valid tokens: %3.")
                            .arg(made, listOrNone(rollouts), listOrNone(restored.tokens));
    return store::appendToAudit(database, events::actionOf(text, net::userOf(), "database restore", wallClock()));
}

/// Makes the copy safe to use, after all that may have happened since it was made.
Result<> prepareRestored(store::Database& database, Instant made, Restored& restored)
{
    if (Result<> skipped = store::skipSequenceNumbers(database, wallClock() - made); !skipped)
        return skipped;
    if (Result<> marked = store::markLastRunAsStopped(database); !marked)
        return marked;
    if (Result<> stopped = store::stopJobs(database); !stopped)
        return stopped;
    const auto paused = store::pauseRollouts(database);
    if (!paused)
        return fail(paused);
    restored.pausedRollouts = *paused;
    const auto tokens = store::loadTokens(database);
    if (!tokens)
        return fail(tokens);
    for (const api::Token& token : *tokens)
        restored.tokens << toText(token.name());
    return auditRestore(database, restored, made);
}

} // namespace

Result<std::size_t> backUp(const DataDirectory& directory, const QString& folder)
{
    const QString target = QDir(folder).absolutePath();
    if (QFileInfo::exists(target))
        return fail(ErrorCode::Conflict, Text::tr("%1 exists already. A backup goes into a new folder.").arg(target));
    removeKilledBackups(QFileInfo(target).dir());
    QTemporaryDir draft(target + ".unfinished-XXXXXX");
    if (!draft.isValid())
        return fail(ErrorCode::Unavailable, Text::tr("%1 cannot be written: %2.").arg(target, draft.errorString()));
    const net::Descriptor lock = lockFolder(draft.path());
    // Where folders cannot be locked, it stays unmarked, so that no other backup takes it for a killed one.
    if (const Result<> marked = lock ? writeDurably(draft.path() + unfinishedFile, {}) : Result<>(); !marked)
        return fail(marked);

    const std::string time = QDateTime::currentDateTimeUtc().toString(Qt::ISODate).toStdString() + '\n';
    const auto place = databaseOf(directory);
    if (!place)
        return fail(place);
    if (const Result<> intact = checkDatabaseIsNotLost(directory, *place); !intact)
        return fail(intact);
    auto database = store::Database::open(*place, store::Database::Access::ReadOnly);
    if (!database)
        return fail(database);
    if (const Result<> copied = store::snapshotStore(*database, draft.path() + databaseName); !copied)
        return failIn(target, copied);
    if (const Result<> copied = copyKeys(directory.path(), draft.path()); !copied)
        return fail(copied);
    if (const Result<> written = writeDurably(draft.path() + timeFile, time); !written)
        return fail(written);
    const auto devices = checkCopy(draft.path());
    if (!devices)
        return fail(devices);

    syncFileSystemOf(draft.path());
    if (!QDir().rename(draft.path(), target))
        return fail(ErrorCode::Unavailable, Text::tr("%1 cannot be written: %2.").arg(target, net::systemError()));
    draft.setAutoRemove(false);
    QFile::remove(target + unfinishedFile);
    syncFileSystemOf(target);
    return *devices;
}

Result<Restored> restore(const DataDirectory& directory, const QString& folder, bool replaces)
{
    const QStringList data{"meshdeck.db*", "*.pem*", "database-url", "database-position", "demo-data"};
    const QDateTime made = QDateTime::fromString(
        QString::fromUtf8(readWholeFile(folder + timeFile, 100).value_or("")).trimmed(), Qt::ISODate);
    const Duration age(made.msecsTo(QDateTime::currentDateTimeUtc()));
    if (!made.isValid() || age < -1min)
        return fail((made.isValid() ? Text::tr("%1 is from the future. Set this machine's clock first.")
                                    : Text::tr("%1 is not a backup of Meshdeck."))
                        .arg(folder));
    const bool holdsData = !QDir(directory.path()).entryList(data, QDir::Files).isEmpty();
    if (holdsData && !replaces)
        return fail(
            ErrorCode::Conflict,
            Text::tr("%1 holds data. To set that aside and restore over it, add --replace.").arg(directory.path()));

    removeKilledRestores(directory.path());
    const QTemporaryDir draft(directory.path() + "/restoring-XXXXXX");
    if (QFile file(folder + databaseName); !draft.isValid() || !file.copy(draft.path() + databaseName))
        return fail(ErrorCode::Unavailable,
                    Text::tr("%1 cannot be copied: %2.")
                        .arg(file.fileName(), draft.isValid() ? file.errorString() : draft.errorString()));
    QFile::setPermissions(draft.path() + databaseName, QFile::ReadOwner | QFile::WriteOwner);
    // Of the copy, since SQLite leaves files beside a database that it has read.
    if (store::isEmptyStore(draft.path() + databaseName) == true)
        return fail(Text::tr("%1 is empty, so this backup holds no fleet.").arg(folder + databaseName));

    if (const Result<> copied = copyKeys(folder, draft.path()); !copied)
        return fail(copied);
    Restored restored;
    const auto devices = checkCopy(draft.path(), [&](store::Database& database) {
        return prepareRestored(database, fromUnixMillis(made.toMSecsSinceEpoch()), restored);
    });
    if (!devices)
        return fail(devices);
    restored.devices = *devices;

    syncFileSystemOf(draft.path());
    const QString aside =
        directory.path() + "/replaced-" + QDateTime::currentDateTimeUtc().toString("yyyyMMdd-HHmmss.zzz");
    if (holdsData)
        QDir().mkdir(aside);
    if (const Result<> moved = moveFiles(directory.path(), aside, data); !moved)
        return fail(moved);
    if (const Result<> moved = moveFiles(draft.path(), directory.path(), data); !moved)
        return fail(moved);
    syncFileSystemOf(directory.path());
    return restored;
}

} // namespace meshdeck::service
