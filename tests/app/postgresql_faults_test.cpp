#include "models/store/database.h"
#include "tests/support/peer.h"
#include "tests/support/postgres.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"
#include "tests/support/webhook_receiver.h"

#include <QTcpSocket>

namespace meshdeck::test {

class PostgresqlFaultsTest : public QObject {
    Q_OBJECT

    static std::int64_t numberAt(const QString& url, const char* sql)
    {
        return store::Database::open(url + "&target_session_attrs=any", {}).value().number(sql).value_or(-1);
    }

    /// The standby comes first.
    static QString urlOfBoth(const Postgres& primary, const Postgres& standby)
    {
        return primary.urlOf("fleet1").replace(primary.host(), standby.host() + ',' + primary.host());
    }

    static bool hasDevice(const CliFixture& cli, const QString& eid)
    {
        return cli.run({"devices", "show", eid}).status == 0;
    }

private Q_SLOTS:
    void answersAndStopsWhileTheServerIsFrozen()
    {
        Postgres server;
        const WebhookReceiver webhook;
        CliFixture cli;
        Peer peer(cli.serve({"--admit", "all", "--db", server.newDatabase(), "--metrics", "127.0.0.1:0"}));
        cli.require({"settings", "set", webhook.setting()});
        const quint16 port = cli.run({"status", "--json"}).json()["metrics"].toString().section(':', 1).toUShort();
        const auto metrics = [port] {
            QTcpSocket socket;
            socket.connectToHost("127.0.0.1", port);
            socket.write("GET /metrics HTTP/1.1\r\n\r\n");
            socket.waitForDisconnected(15'000);
            return QString::fromUtf8(socket.readAll());
        };

        server.setFrozen(true);
        const auto reading = cli.start({"events", "list"});
        peer.send(ScriptedDevice().registration());
        VERIFY_CONTAINS(webhook.await("store")["text"].toString(), "does not answer");
        QCOMPARE(reading->finish(15'000).status, 1);
        // When its lease runs out it becomes a follower, which ends every connection. `status` must answer throughout.
        QJsonObject status;
        const QDeadlineTimer patience(30'000);
        do {
            const Outcome outcome = cli.run({"status", "--json"});
            QCOMPARE(outcome.error, "");
            status = outcome.json().object();
        } while (!status["leader"].toString().isEmpty() && !patience.hasExpired());
        QCOMPARE(status["leader"].toString(), "");
        VERIFY_CONTAINS(status["problem"].toString(), "cannot be used");
        QTRY_VERIFY_WITH_TIMEOUT(metrics().contains("meshdeck_problem 1"), 15'000);

        server.setFrozen(false);
        QTRY_COMPARE_WITH_TIMEOUT(cli.run({"devices", "add", "0000000000000009", "--update"}).status, 0, 40'000);
        server.setFrozen(true);
        cli.service().terminate();
        QTRY_COMPARE_WITH_TIMEOUT(cli.service().state(), QProcess::NotRunning, 40'000);
        QCOMPARE(cli.service().finish().status, 0);
    }

    void followsAFailoverToAStandbyThatHasEverything()
    {
        Postgres primary;
        primary.newDatabase();
        const auto standby = primary.newStandby();
        const WebhookReceiver webhook;
        CliFixture cli;
        QVERIFY(!cli.serve({"--db", urlOfBoth(primary, *standby)}).isEmpty());
        cli.require({"settings", "set", webhook.setting()});
        cli.require({"devices", "add", "0000000000000001"});
        cli.service().terminate();
        QTRY_COMPARE(cli.service().state(), QProcess::NotRunning);
        const char* commits = "SELECT commits FROM lease";
        QTRY_COMPARE(numberAt(standby->urlOf("fleet1"), commits), numberAt(primary.urlOf("fleet1"), commits));

        primary.crash();
        standby->promote();
        QVERIFY(!cli.serve().isEmpty());
        QCOMPARE(webhook.await("database_failover")["severity"], "warning");
        QVERIFY(hasDevice(cli, "0000000000000001"));
    }

    void noticesAFailoverThatHasLostCommits_data()
    {
        QTest::addColumn<bool>("restarts");
        QTest::newRow("while it runs") << false;
        QTest::newRow("while it is stopped") << true;
    }

    void noticesAFailoverThatHasLostCommits()
    {
        const QFETCH(bool, restarts);
        Postgres primary;
        primary.newDatabase();
        const auto standby = primary.newStandby();
        const WebhookReceiver webhook;
        CliFixture cli;
        QVERIFY(!cli.serve({"--db", urlOfBoth(primary, *standby)}).isEmpty());
        cli.require({"settings", "set", webhook.setting()});
        cli.require({"credentials", "add", "meter", "--secret", "0102030405060708090a0b0c0d0e0f10", "--sender-id", "01",
                     "--recipient-id", "02"});
        cli.require({"rollout", "start", "--image", addMeterImage(cli), "--filter", "", "--take-later"});
        const char* limit = "SELECT max(sequence_limit) FROM oscore_limits";
        QTRY_COMPARE(numberAt(standby->urlOf("fleet1"), "SELECT count(*) FROM rollouts, oscore_limits"), 1);

        standby->crash();
        cli.serve(); // Each start takes more sequence numbers.
        cli.require({"rollout", "abort", "1"});
        cli.require({"devices", "add", "0000000000000002"});
        const std::int64_t used = numberAt(primary.urlOf("fleet1"), limit);
        if (restarts) {
            cli.service().terminate();
            QTRY_COMPARE(cli.service().state(), QProcess::NotRunning);
        }
        primary.crash();
        standby->start();
        QCOMPARE_LT(numberAt(standby->urlOf("fleet1"), limit), used);
        standby->promote();
        if (restarts)
            cli.serve();

        QCOMPARE(webhook.await("lost_commits")["severity"], "critical");
        QCOMPARE_GT(numberAt(standby->urlOf("fleet1"), limit), used + 1'000'000);
        QCOMPARE(cli.run({"rollout", "show", "1", "--json"}).json()["state"], "paused");
        QVERIFY(!hasDevice(cli, "0000000000000002"));
        cli.require({"devices", "add", "0000000000000002"});
    }

    void worksThroughASessionPoolerAndRefusesTransactionPooling()
    {
        Postgres server;
        const QString url = server.newDatabase();
        const auto byTransaction = server.newPooler("transaction", 6432);
        const auto bySession = server.newPooler("session", 6433);
        CliFixture cli;
        VERIFY_CONTAINS(
            cli.start({"serve", "--listen", "127.0.0.1:0", "--db", url + "&port=6432"})->finish(15'000).error,
            "pool_mode = session");
        QCOMPARE(numberAt(url, "SELECT count(*) FROM pg_tables WHERE schemaname = 'public'"), 0);

        const QString address = cli.serve({"--admit", "all", "--db", url + "&port=6433"});
        QVERIFY(!address.isEmpty());
        ScriptedDevice device;
        QVERIFY(Peer(address).bringUp(device));
        QTRY_COMPARE(cli.devices("state:up").size(), 1);
        for (QProcess* pooler : {byTransaction.get(), bySession.get()}) {
            pooler->kill();
            pooler->waitForFinished();
        }
    }
};

MESHDECK_TEST(PostgresqlFaultsTest)

} // namespace meshdeck::test

#include "postgresql_faults_test.moc"
