#include "models/base/files.h"

#include <QFile>
#include <QLocale>
#include <QSaveFile>

namespace meshdeck {

Result<QByteArray> readWholeFile(const QString& path, qint64 maxSize)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fail(ErrorCode::Unavailable, Text::tr("%1 cannot be read: %2.").arg(path, file.errorString()));
    QByteArray content = file.size() > maxSize ? QByteArray() : file.read(maxSize + 1);
    if (std::max<qint64>(file.size(), content.size()) > maxSize)
        return fail(ErrorCode::Limit,
                    Text::tr("%1 is larger than %2.").arg(path, QLocale().formattedDataSize(maxSize, 0)));
    return content;
}

Result<> writeWholeFile(const QString& path, const QByteArray& content, Readers readers)
{
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) &&
        (readers == Readers::AsUsual || file.setPermissions(QFile::ReadOwner | QFile::WriteOwner)) &&
        file.write(content) == content.size() && file.commit())
        return {};
    return fail(ErrorCode::Unavailable, Text::tr("%1 cannot be written: %2.").arg(path, file.errorString()));
}

} // namespace meshdeck
