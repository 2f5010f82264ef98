#include "tests/support/postgres.h"

#include "models/store/database.h"
#include <QDeadlineTimer>
#include <QThread>
#include <csignal>
#include <pwd.h>
#include <sys/prctl.h>
#include <unistd.h>

namespace meshdeck::test {
namespace {

/// Debian keeps the server's programs off the PATH.
QString serverProgram(const QString& name)
{
    const QStringList versions = QDir("/usr/lib/postgresql").entryList(QDir::Dirs | QDir::NoDotAndDotDot);
    if (name == "pgbouncer")
        return "/usr/sbin/pgbouncer";
    return versions.isEmpty() ? name : "/usr/lib/postgresql/" + versions.back() + "/bin/" + name;
}

/// PostgreSQL refuses to run as root.
uid_t serverUser()
{
    const passwd* nobody = geteuid() == 0 ? getpwnam("nobody") : nullptr;
    return nobody ? nobody->pw_uid : geteuid();
}

} // namespace

Postgres::Postgres(bool isDurable)
    : Postgres("initdb", {"-D", "data", "-U", "meshdeck", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"},
               isDurable)
{
}

Postgres::Postgres(const QString& program, const QStringList& arguments, bool isDurable) : m_isDurable(isDurable)
{
    const bool isOwned = chown(qPrintable(m_folder.path()), serverUser(), static_cast<gid_t>(-1)) == 0;
    const auto setup = launch(program, arguments);
    if (!isOwned || !setup->waitForFinished(60'000) || setup->exitCode() != 0)
        qFatal("PostgreSQL's %s has failed. Is the package postgresql installed?", qPrintable(program));
    start();
}

std::unique_ptr<Postgres> Postgres::newStandby() const
{
    return std::unique_ptr<Postgres>(new Postgres(
        "pg_basebackup",
        {"-D", "data", "-h", host(), "-U", "meshdeck", "--write-recovery-conf", "--checkpoint=fast", "--no-sync"},
        false));
}

void Postgres::promote()
{
    if (const auto control = launch("pg_ctl", {"-D", "data", "promote"});
        !control->waitForFinished(60'000) || control->exitCode() != 0)
        qFatal("The standby is not promoted.");
}

std::unique_ptr<QProcess> Postgres::newPooler(const QString& mode, int port) const
{
    QFile settings(m_folder.filePath(mode + ".ini"));
    if (settings.open(QFile::WriteOnly))
        settings.write(
            QString("[databases]\n* = host=%1 user=meshdeck\n[pgbouncer]\nunix_socket_dir = %1\nlisten_port = %2\n"
                    "auth_type = any\npool_mode = %3\n")
                .arg(host(), QString::number(port), mode)
                .toUtf8());
    settings.close();
    auto pooler = launch("pgbouncer", {settings.fileName()});
    for (const QDeadlineTimer patience(30'000); !QFile::exists(m_folder.filePath(QString(".s.PGSQL.%1").arg(port)));
         QThread::msleep(20)) {
        if (patience.hasExpired())
            qFatal("PgBouncer does not start. Is the package pgbouncer installed?");
    }
    return pooler;
}

void Postgres::setFrozen(bool isFrozen)
{
    const auto server = static_cast<pid_t>(m_server->processId());
    const int signal = isFrozen ? SIGSTOP : SIGCONT;
    kill(server, signal);
    for (const QString& process : QDir("/proc").entryList({"[0-9]*"}, QDir::Dirs)) {
        QFile status("/proc/" + process + "/status");
        if (status.open(QFile::ReadOnly) && status.readAll().contains("\nPPid:\t" + QByteArray::number(server) + '\n'))
            kill(process.toInt(), signal);
    }
}

std::unique_ptr<QProcess> Postgres::launch(const QString& program, const QStringList& arguments) const
{
    auto process = std::make_unique<QProcess>();
    process->setWorkingDirectory(m_folder.path());
    process->setStandardOutputFile(QProcess::nullDevice());
    process->setStandardErrorFile(m_folder.filePath("log"), QIODevice::Append);
    process->setChildProcessModifier([user = serverUser()] {
        if (setuid(user) != 0)
            _exit(1);
        prctl(PR_SET_PDEATHSIG, SIGQUIT); // Also if the test itself crashes.
    });
    process->start(serverProgram(program), arguments);
    return process;
}

QString Postgres::urlOf(const QString& database) const
{
    return QString("postgresql:///%1?host=%2&user=meshdeck").arg(database, m_folder.path());
}

void Postgres::start()
{
    m_server = launch("postgres", {"-D", "data", "-k", m_folder.path(), "-c", "listen_addresses=", "-c",
                                   m_isDurable ? "fsync=on" : "fsync=off"});
    for (const QDeadlineTimer patience(60'000);
         !store::Database::open(urlOf("postgres") + "&target_session_attrs=any", {}); QThread::msleep(50)) {
        if (patience.hasExpired())
            qFatal("PostgreSQL does not start.");
    }
}

void Postgres::crash()
{
    if (m_server && m_server->processId() > 0) {
        setFrozen(false);
        kill(static_cast<pid_t>(m_server->processId()), SIGQUIT);
        m_server->waitForFinished();
    }
    m_server.reset();
}

QString Postgres::newDatabase()
{
    const QString name = QString("fleet%1").arg(++m_databases);
    if (!store::Database::open(urlOf("postgres"), {}).value().script("CREATE DATABASE " + name.toStdString()))
        qFatal("PostgreSQL makes no database.");
    return urlOf(name);
}

bool runsOnPostgres()
{
    return qEnvironmentVariableIsSet("MESHDECK_TEST_ON_POSTGRESQL");
}

QString placeForStore(const QString& path)
{
    if (!runsOnPostgres())
        return path;

    static std::unique_ptr<Postgres> server;
    if (!server) {
        server = std::make_unique<Postgres>();
        qAddPostRoutine([] { server.reset(); });
    }
    return server->newDatabase();
}

} // namespace meshdeck::test
