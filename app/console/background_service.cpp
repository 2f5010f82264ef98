#include "app/console/background_service.h"

#include "app/service/files/data_directory.h"

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QFile>
#include <QProcess>
#include <QThread>

namespace meshdeck::console {
namespace {

QStringList linesOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()).trimmed().split('\n')
                                          : QStringList{QString()};
}

/// A process that has ended stays a zombie until its new parent notices, which in a container may be never.
bool isRunning(qint64 process)
{
    return QFile::exists(QString("/proc/%1/exe").arg(process));
}

} // namespace

Result<> startBackgroundService(const service::Options& options)
{
    const auto directory = service::DataDirectory::open(options.directory);
    if (!directory)
        return fail(directory);
    QStringList arguments{"--data", directory->path(), "serve"};
    for (const auto [name, value] : options.overrides.asKeyValueRange())
        arguments << "--" + QString(name).replace('_', '-') << value;
    const QString log = directory->path() + "/service.log";
    QFile::remove(log);

    QProcess launcher;
    launcher.setProgram(QCoreApplication::applicationDirPath() + "/meshdeck-cli");
    launcher.setArguments(arguments);
    launcher.setStandardInputFile(QProcess::nullDevice());
    launcher.setStandardOutputFile(log, QIODevice::Append);
    launcher.setStandardErrorFile(log, QIODevice::Append);
    qint64 process = 0;
    if (!launcher.startDetached(&process))
        return fail(ErrorCode::Unavailable, Text::tr("%1 cannot be started.").arg(launcher.program()));

    // Ten million devices take some 20 seconds to load.
    for (const QDeadlineTimer patience(std::chrono::minutes(2)); isRunning(process) && !patience.hasExpired();
         QThread::msleep(50)) {
        if (!linesOf(log).filter("ready listen=").isEmpty())
            return {};
    }
    return fail(ErrorCode::Unavailable,
                Text::tr("The service has not started in the background. %1").arg(linesOf(log).last()));
}

} // namespace meshdeck::console
