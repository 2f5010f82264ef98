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
    return versions.isEmpty() ? name : "/usr/lib/postgresql/" + versions.back() + "/bin/" + name;
}

/// PostgreSQL refuses to run as root.
uid_t serverUser()
{
    const passwd* nobody = geteuid() == 0 ? getpwnam("nobody") : nullptr;
    return nobody ? nobody->pw_uid : geteuid();
}

} // namespace

Postgres::Postgres(bool isDurable) : m_isDurable(isDurable)
{
    const bool isOwned = chown(qPrintable(m_folder.path()), serverUser(), static_cast<gid_t>(-1)) == 0;
    const auto setup =
        launch("initdb", {"-D", "data", "-U", "meshdeck", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"});
    if (!isOwned || !setup->waitForFinished(60'000) || setup->exitCode() != 0)
        qFatal("PostgreSQL's initdb has failed. Is the package postgresql installed?");
    start();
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
    for (const QDeadlineTimer patience(60'000); !store::Database::open(urlOf("postgres"), {}); QThread::msleep(50)) {
        if (patience.hasExpired())
            qFatal("PostgreSQL does not start.");
    }
}

void Postgres::crash()
{
    if (m_server && m_server->processId() > 0) {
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
