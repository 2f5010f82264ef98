#include "tests/support/programs.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <sys/prctl.h>

#include "tests/support/postgres.h"
#include "tests/support/runner.h"
#include <csignal>

namespace meshdeck::test {

Process::Process(const QString& program, const QStringList& arguments)
{
    setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); }); // Also if the test itself crashes.
    const QString ours = QCoreApplication::applicationDirPath() + '/' + program;
    start(QFile::exists(ours) ? ours : program, arguments);
}

Process::~Process()
{
    kill();
    waitForFinished();
}

Outcome Process::finish(int millis)
{
    waitForFinished(millis);
    const bool ended = state() == NotRunning && exitStatus() == NormalExit && error() != FailedToStart;
    return {ended ? exitCode() : -1, QString::fromUtf8(readAllStandardOutput()),
            QString::fromUtf8(readAllStandardError())};
}

QString textOfPdf(const QString& path)
{
    return Process("pdftotext", {"-layout", path, "-"}).finish().out.simplified();
}

CliFixture::CliFixture() : data(m_root.filePath("data"))
{
    if (runsOnPostgres() && QDir().mkpath(data))
        writeFile(data + "/database-url", placeForStore().toUtf8());
}

QString CliFixture::serve(const QStringList& options, const QString& listen)
{
    m_service.reset();
    m_service = start(QStringList{"serve", "--listen", listen} + options);
    while (!m_service->canReadLine() && m_service->waitForReadyRead(60'000)) {
    }
    const auto ready = QRegularExpression(R"(^ready listen=(\S+)(?: coap=(\S+))?(?: coaps=(\S+))?(?: schc=(\S+))?)")
                           .match(QString::fromUtf8(m_service->readLine()));
    coap = ready.captured(2);
    coaps = ready.captured(3);
    schc = ready.captured(4);
    return ready.captured(1);
}

std::unique_ptr<Process> CliFixture::start(const QStringList& arguments) const
{
    return std::make_unique<Process>("meshdeck-cli", QStringList{"--data", data} + arguments);
}

Outcome CliFixture::run(const QStringList& arguments) const
{
    return start(arguments)->finish();
}

Outcome CliFixture::runOrFail(const QStringList& arguments) const
{
    Outcome outcome = run(arguments);
    if (outcome.status != 0)
        failTest(QString("“%1” ended with %2: %3").arg(arguments.join(' ')).arg(outcome.status).arg(outcome.error));
    return outcome;
}

void CliFixture::require(const QStringList& arguments) const
{
    std::ignore = runOrFail(arguments);
}

QJsonArray CliFixture::devices(const QString& filter) const
{
    return runOrFail({"devices", "list", "--json", "--filter", filter}).json().array();
}

qint64 CliFixture::counter(const QString& name) const
{
    return runOrFail({"status", "--json"}).json()["counters"][name].toInteger(-1);
}

} // namespace meshdeck::test
