#include "ui/widgets/files.h"

#include <QCoreApplication>
#include <QFile>
#include <QPointer>
#include <QSaveFile>
#include <QThreadPool>

namespace meshdeck::ui {

Result<QByteArray> readWholeFile(const QString& path, qint64 maxSize)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fail(Text::tr("%1 cannot be read: %2.").arg(path, file.errorString()));
    QByteArray content = file.read(maxSize + 1);
    if (content.size() > maxSize)
        return fail(Text::tr("%1 is larger than %2 MiB.").arg(path, QString::number(maxSize >> 20)));
    return content;
}

void readFileLater(const QString& path, qint64 maxSize, QObject* context,
                   std::function<void(const Result<QByteArray>&)> done)
{
    runLater([path, maxSize] { return readWholeFile(path, maxSize); }, context, std::move(done));
}

void writeFileLater(const QString& path, QByteArray content, QObject* context,
                    std::function<void(const Result<>&)> done)
{
    const auto write = [path, content = std::move(content)]() -> Result<> {
        QSaveFile file(path);
        if (file.open(QIODevice::WriteOnly) && file.write(content) == content.size() && file.commit())
            return {};
        return fail(Text::tr("%1 cannot be written: %2.").arg(path, file.errorString()));
    };
    runLater(write, context, std::move(done));
}

} // namespace meshdeck::ui
