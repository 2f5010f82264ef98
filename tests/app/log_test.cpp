#include "tests/support/postgres.h"
#include "tests/support/programs.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class LogTest : public QObject {
    Q_OBJECT

    static QString stopAndReadLog(const CliFixture& cli)
    {
        cli.service().terminate();
        return cli.service().finish().error;
    }

private Q_SLOTS:
    void tellsOfTheStartAndTheStopWithTimeAndLevel()
    {
        CliFixture cli;
        QVERIFY(!cli.serve().isEmpty());
        const QString log = stopAndReadLog(cli);
        QVERIFY2(log.contains(QRegularExpression(R"(\d\dT[\d:]{8}Z info meshdeck.service: Meshdeck \S+ has started)")),
                 qPrintable(log));
        QVERIFY(log.endsWith("info meshdeck.service: Meshdeck is stopping.\n"));
        QCOMPARE(log.count("info meshdeck.cluster: This service leads now."), runsOnPostgres() ? 1 : 0);
        QCOMPARE(cli.run({"status"}).error, QString()); // A command logs no start.
    }

    void givesTheJournalAPriorityAndNoTime()
    {
        const CliFixture cli;
        writeFile(cli.file("journal"), "");
        Process service(
            "sh",
            {"-c",
             R"sh(JOURNAL_STREAM=$(stat -c %d:%i "$2") exec "$0" --data "$1" serve --listen 127.0.0.1:0 2>>"$2")sh",
             QCoreApplication::applicationDirPath() + "/meshdeck-cli", cli.data, cli.file("journal")});
        QVERIFY(service.waitForReadyRead());
        VERIFY_CONTAINS('\n' + QString::fromUtf8(contentOf(cli.file("journal"))), "\n<6>meshdeck.service: Meshdeck ");
    }

    void warnsOfRefusedSignInsWithoutAFloodOrTheToken()
    {
        CliFixture cli;
        QVERIFY(!cli.serve({"--remote", "127.0.0.1:0"}).isEmpty());
        const QJsonDocument status = cli.run({"status", "--json"}).json();
        writeFile(cli.file("token"), "meshdeck_guess");
        constexpr int attempts = 8;
        for (int attempt = 0; attempt < attempts; ++attempt) {
            Process stranger("meshdeck-cli", {"--connect", status["remote"].toString(), "--pin",
                                              status["pin"].toString(), "--token-file", cli.file("token"), "status"});
            QCOMPARE(stranger.finish().status, 1);
        }
        const QString log = stopAndReadLog(cli);
        VERIFY_CONTAINS(log, "warning meshdeck.access: A sign-in from 127.0.0.1 was refused. The token is unknown");
        QCOMPARE_LT(log.count("meshdeck.access"), attempts);
        QVERIFY(!log.contains("meshdeck_guess"));
    }

    void tellsOfEachMilestoneOfARolloutOnce()
    {
        CliFixture cli;
        const auto simulator = cli.start({"simulate", "--nms", cli.serve(), "--devices", "1", "--profile", "cisco"});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 1, 30'000);
        writeFile(cli.file("image"), QByteArray::fromStdString(std::string(asText(makeImage(2000, "OPENCSMP")))));
        const QString hash = cli.run({"firmware", "add", cli.file("image"), "--json"}).json()["hash"].toString();
        cli.require({"rollout", "start", "--image", hash, "--filter", "", "--activate", "manual"});
        cli.require({"rollout", "pause", "1"});
        cli.require({"rollout", "abort", "1"});
        QTRY_COMPARE_WITH_TIMEOUT(cli.run({"rollout", "show", "1", "--json"}).json()["state"], "aborted", 30'000);

        const QString log = stopAndReadLog(cli);
        for (const QString state : {"running, at wave 0", "paused", "aborted"})
            QCOMPARE(log.count("info meshdeck.rollout: Rollout 1 is " + state + ". Devices: 1."), 1);
    }
};

MESHDECK_TEST(LogTest)

} // namespace meshdeck::test

#include "log_test.moc"
