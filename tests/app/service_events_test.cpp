#include "models/store/disk_space.h"
#include "tests/support/peer.h"
#include "tests/support/postgres.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"
#include "tests/support/webhook_receiver.h"

namespace meshdeck::test {

class ServiceEventsTest : public QObject {
    Q_OBJECT

    static store::Database databaseOf(const CliFixture& cli)
    {
        const QString place =
            runsOnPostgres() ? contentOf(cli.data + "/database-url").trimmed() : cli.data + "/meshdeck.db";
        return store::Database::open(place, store::Database::Access::ReadWrite).value();
    }

    /// Makes every new row of the table fail, as one would that the database cannot hold.
    static Result<> refuseRowsOf(const CliFixture& cli, const std::string& table, const std::string& when)
    {
        store::Database database = databaseOf(cli);
        if (runsOnPostgres())
            return database.script("ALTER TABLE " + table + " ADD CONSTRAINT unstorable CHECK (NOT (" + when +
                                   ")) NOT VALID");
        return database.script("CREATE TRIGGER refuse BEFORE INSERT ON " + table + " WHEN NEW." + when +
                               " BEGIN SELECT RAISE(ABORT, 'unstorable'); END");
    }

private Q_SLOTS:
    void postsAStopAndACrashToTheWebhook()
    {
        const WebhookReceiver webhook;
        CliFixture cli;
        cli.require({"settings", "set", webhook.setting()});
        cli.serve();
        cli.service().terminate();
        VERIFY_CONTAINS(webhook.await("stop")["text"].toString(), "has stopped");
        QTRY_COMPARE(cli.service().state(), QProcess::NotRunning);

        cli.serve();
        VERIFY_CONTAINS(webhook.await("start")["text"].toString(), "had been stopped since");
        QCOMPARE(cli.run({"events", "list", "--open", "--json"}).json().array().size(), 0);
        cli.killService();
        cli.serve();
        QCOMPARE(webhook.await("crash")["severity"], "warning");
        QCOMPARE(cli.run({"events", "list", "--open", "--json"}).json()[0]["subject"], "crash");
    }

    void dropsAChangeWhoseAuditRecordCanNeverBeStoredAndGoesOn()
    {
        const WebhookReceiver webhook;
        CliFixture cli;
        cli.require({"settings", "set", webhook.setting()});
        const QString address = cli.serve();
        VERIFY_OK(refuseRowsOf(cli, "audit", "search LIKE '%0009%'"));

        const Outcome refused = cli.start({"devices", "add", "0000000000000009"})->finish(20'000);
        QCOMPARE(refused.status, 1);
        VERIFY_CONTAINS(refused.error, "unstorable");
        VERIFY_CONTAINS(webhook.await("reload")["text"].toString(), "unstorable");
        cli.require({"devices", "add", "0000000000000001"});
        ScriptedDevice device;
        QVERIFY(Peer(address).bringUp(device));
        QTRY_COMPARE(cli.devices().size(), 2);
        QCOMPARE(cli.devices("eid:0000000000000009").size(), 0);
    }

    void warnsOfADatabaseThatWillSoonBeFull()
    {
        const WebhookReceiver webhook;
        CliFixture cli;
        cli.require({"settings", "set", webhook.setting(), "database_limit=1"});
        const qint64 bytes = cli.run({"status", "--json"}).json()["disk"]["bytes"].toInteger();
        QCOMPARE_GT(bytes, 100'000);
        store::Database database = databaseOf(cli);
        VERIFY_OK(store::saveDiskUse(database, bytes - 500'000'000, wallClock() - 48h));

        cli.serve();
        VERIFY_CONTAINS(webhook.await("disk_trend")["text"].toString(), "no more room");
        const QJsonValue disk = cli.run({"status", "--json"}).json()["disk"];
        QCOMPARE(std::lround(disk["bytes_a_day"].toDouble() / 1e7), 25);
        QCOMPARE(std::lround(disk["full_in_ms"].toDouble() / 86'400'000), 4);
    }

    void leavesOutHistoryThatCanNeverBeStored()
    {
        const WebhookReceiver webhook;
        CliFixture cli;
        cli.require({"settings", "set", webhook.setting()});
        Peer peer(cli.serve());
        VERIFY_OK(refuseRowsOf(cli, "history_blocks", "run > 0"));
        ScriptedDevice device;
        QVERIFY(peer.bringUp(device, {0x19, 2, 0x20, 5}));
        VERIFY_CONTAINS(webhook.await("left_out")["text"].toString(), "unstorable");
        QCOMPARE(cli.devices("state:up hops:5").size(), 1);
        QCOMPARE(webhook.posts.size(), 1);
    }
};

MESHDECK_TEST(ServiceEventsTest)

} // namespace meshdeck::test

#include "service_events_test.moc"
