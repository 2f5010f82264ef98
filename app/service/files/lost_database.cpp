#include "app/service/files/lost_database.h"

#include "app/service/files/shared_database.h"
#include "models/store/schema.h"

#include <QFile>

namespace meshdeck::service {
namespace {

bool hasHadDatabase(const DataDirectory& directory, const QString& place)
{
    if (databaseOf(directory) != place) // The operator has named another one.
        return false;
    if (QFile::exists(directory.startedFile()))
        return true;
    // Releases before schema 10 left no such file. They made the key after the database.
    const bool hasRemains = QFile::exists(place) || QFile::exists(place + "-wal");
    return hasRemains && QFile::exists(directory.keyFile());
}

} // namespace

Result<> checkDatabaseIsNotLost(const DataDirectory& directory, const QString& place)
{
    if (!hasHadDatabase(directory, place))
        return {};
    const Result<bool> isEmpty = store::isEmptyStore(place);
    if (!isEmpty)
        return fail(isEmpty);
    if (*isEmpty)
        return fail(
            ErrorCode::Conflict,
            Text::tr("The database of %1 is missing or empty, though it has had one. Nothing has been changed. Put it "
                     "back, or use `database restore --replace`. To begin with no devices and the same key, delete "
                     "has-database and meshdeck.db* in that folder.")
                .arg(directory.path()));
    return {};
}

Result<> noteDatabaseExists(const DataDirectory& directory)
{
    if (QFile::exists(directory.startedFile()))
        return {};
    return writeDurably(directory.startedFile(),
                        "While this file exists, Meshdeck does not start on an empty database.\n");
}

} // namespace meshdeck::service
