#include "ui/widgets/files.h"

#include <QCoreApplication>
#include <QFile>
#include <QPointer>
#include <QSaveFile>
#include <QThreadPool>

namespace meshdeck::ui {

namespace {

template <typename Work, typename Done>
void runLater(Work work, QObject* context, Done done)
{
    QThreadPool::globalInstance()->start([work = std::move(work), alive = QPointer(context), done = std::move(done)] {
        QMetaObject::invokeMethod(qApp, [alive, done, result = work()] {
            if (alive)
                done(result);
        });
    });
}

} // namespace

void readFileLater(const QString& path, qint64 maxSize, QObject* context,
                   std::function<void(const Result<QByteArray>&)> done)
{
    const auto read = [path, maxSize]() -> Result<QByteArray> {
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly))
            return fail(Text::tr("%1 cannot be read: %2.").arg(path, file.errorString()));
        QByteArray content = file.read(maxSize + 1);
        if (content.size() > maxSize)
            return fail(Text::tr("%1 is larger than %2 MiB.").arg(path, QString::number(maxSize >> 20)));
        return content;
    };
    runLater(read, context, std::move(done));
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
