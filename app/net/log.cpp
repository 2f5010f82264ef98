#include "app/net/log.h"

#include "models/base/text.h"

#include <QDateTime>
#include <cstdio>
#include <sys/stat.h>
#include <unistd.h>

namespace meshdeck::net {

Q_LOGGING_CATEGORY(serviceLog, "meshdeck.service", QtWarningMsg)
Q_LOGGING_CATEGORY(clusterLog, "meshdeck.cluster", QtWarningMsg)
Q_LOGGING_CATEGORY(storeLog, "meshdeck.store", QtWarningMsg)
Q_LOGGING_CATEGORY(accessLog, "meshdeck.access", QtWarningMsg)
Q_LOGGING_CATEGORY(rolloutLog, "meshdeck.rollout", QtWarningMsg)

namespace {

struct LogLevel {
    const char* name;
    int priority; ///< As in syslog(3).
};

LogLevel levelOf(QtMsgType type)
{
    switch (type) {
    case QtDebugMsg: return {"debug", 7};
    case QtInfoMsg: return {"info", 6};
    case QtWarningMsg: return {"warning", 4};
    default: return {"error", 3};
    }
}

/// systemd names the journal's stream by device and inode, since a child process inherits the variable
/// (systemd.exec(5)).
bool writesToJournal()
{
    struct stat stream{};
    return fstat(STDERR_FILENO, &stream) == 0 &&
           qEnvironmentVariable("JOURNAL_STREAM") == QString("%1:%2").arg(stream.st_dev).arg(stream.st_ino);
}

void writeLogLine(QtMsgType type, const QMessageLogContext& context, const QString& message)
{
    static const bool isJournal = writesToJournal();
    const LogLevel level = levelOf(type);

    // The journal adds the time itself, and takes the level from a prefix (sd-daemon(3)).
    const QString prefix = isJournal ? QString("<%1>").arg(level.priority)
                                     : QDateTime::currentDateTimeUtc().toString(Qt::ISODate) + ' ' + level.name + ' ';
    const QString line = prefix + context.category + ": " + printable(message) + '\n';
    std::ignore = std::fputs(line.toUtf8().constData(), stderr);
}

} // namespace

void startLog()
{
    QLoggingCategory::setFilterRules("meshdeck.*.info=true"); // QT_LOGGING_RULES goes before this.
    qInstallMessageHandler(writeLogLine);
}

} // namespace meshdeck::net
