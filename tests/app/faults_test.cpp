#include "app/service/access.h"
#include "models/api/jobs.pb.h"
#include "models/store/database.h"
#include "tests/support/api_calls.h"
#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"
#include "tests/support/webhook_receiver.h"

#include <future>

namespace meshdeck::test {

class FaultsTest : public QObject {
    Q_OBJECT

    /// The same test, in a mount namespace with a file system of 16 MiB.
    static void runOnASmallDisk()
    {
        const QTemporaryDir disk;
        const QString mount = R"(PATH=$PATH:/sbin; mount -t tmpfs -o size=16m none "$1")";
        if (Process("unshare", {"-rm", "sh", "-c", mount, "sh", disk.path()}).finish().status != 0)
            QSKIP("No namespace can be made.");
        const Outcome outcome =
            Process("unshare", {"-rm", "sh", "-c", mount + R"( && MESHDECK_SMALL_DISK=$1 exec "$0" faults_test "$2")",
                                QCoreApplication::applicationFilePath(), disk.path(), QTest::currentTestFunction()})
                .finish();
        QVERIFY2(outcome.status == 0, qPrintable(outcome.out + outcome.error));
    }

    static bool fill(QFile& filler)
    {
        const bool isOpen = filler.open(QIODevice::WriteOnly | QIODevice::Unbuffered);
        while (isOpen && filler.write(QByteArray(4096, 'x')) > 0) {
        }
        return isOpen;
    }

    /// Has three simulated meters told to load in ten minutes.
    static std::unique_ptr<simulator::Simulator> armMeters(const CliFixture& cli, const QString& address)
    {
        auto mesh = simulate(cli, address, {.devices = 3, .model = "SIM-METER"});
        const auto armed = [&] { return cli.run({"rollout", "show", "1", "--json"}).json()["armed"].toInt(); };
        const bool isArmed = QTest::qWaitFor([&] { return cli.devices("state:up hardware:*").size() == 3; }, 30'000) &&
                             cli.run({"rollout", "start", "--image", addMeterImage(cli), "--filter", "", "--rate",
                                      "100", "--canaries", "3", "--activate", "+10m"})
                                     .status == 0 &&
                             QTest::qWaitFor([&] { return armed() == 3; }, 30'000);
        return isArmed ? std::move(mesh) : nullptr;
    }

    static int pendingLoadsIn(simulator::Simulator& mesh)
    {
        std::promise<int> counted;
        mesh.post([&](simulation::Simulation& simulation, Now) {
            int pending = 0;
            for (std::uint32_t device = 0; device < simulation.world().nodes.size(); ++device)
                pending += simulation.agent(device).flash().loadDue() ? 1 : 0;
            counted.set_value(pending);
        });
        return counted.get_future().get();
    }

private Q_SLOTS:
    void abortsARolloutOnAFullDisk()
    {
        const QString disk = qEnvironmentVariable("MESHDECK_SMALL_DISK");
        if (disk.isEmpty()) {
            runOnASmallDisk();
            return;
        }
        CliFixture cli;
        cli.data = disk + "/data";
        const auto mesh = armMeters(cli, cli.serve());
        QVERIFY(mesh);
        QTRY_COMPARE(pendingLoadsIn(*mesh), 3);
        QFile filler(disk + "/filler");
        QVERIFY(fill(filler));

        const Outcome aborted = cli.run({"rollout", "abort", "1"});
        QCOMPARE(aborted.status, 0);
        VERIFY_CONTAINS(aborted.out, "3 devices are still armed");
        VERIFY_CONTAINS(aborted.error, "not stored yet");
        QTRY_COMPARE_WITH_TIMEOUT(pendingLoadsIn(*mesh), 0, 20'000);
        QTRY_COMPARE(cli.run({"rollout", "show", "1", "--json"}).json()["state"], "aborted");

        QVERIFY(filler.remove());
        QTRY_COMPARE(cli.run({"devices", "add", "0000000000000009", "--update"}).status, 0);
        cli.killService();
        QCOMPARE(cli.run({"rollout", "show", "1", "--json"}).json()["state"], "aborted");
    }

    void saysWhenNoServiceRunsToTellArmedDevices()
    {
        CliFixture cli;
        const QString address = cli.serve();
        const auto mesh = armMeters(cli, address);
        QVERIFY(mesh);
        cli.killService();
        const Outcome paused = cli.run({"rollout", "pause", "1"});
        VERIFY_CONTAINS(paused.out, "3 devices are still armed");
        VERIFY_CONTAINS(paused.error, "No service is running to tell");

        QCOMPARE(cli.serve({}, address), address);
        QTRY_COMPARE(pendingLoadsIn(*mesh), 0);
        QTRY_VERIFY(cli.run({"rollout", "show", "1"}).out.contains("No device is armed"));
    }

    void tellsArmedDevicesOfARolloutThatARestoreHasPaused()
    {
        CliFixture cli;
        const QString address = cli.serve();
        const auto mesh = armMeters(cli, address);
        QVERIFY(mesh);
        cli.require({"database", "backup", cli.file("backup")});
        cli.killService();
        cli.require({"database", "restore", cli.file("backup"), "--replace"});
        QCOMPARE(pendingLoadsIn(*mesh), 3);
        QCOMPARE(cli.serve({}, address), address);
        QTRY_COMPARE_WITH_TIMEOUT(pendingLoadsIn(*mesh), 0, 20'000);
    }

    void waitsOutAFullDisk()
    {
        const QString disk = qEnvironmentVariable("MESHDECK_SMALL_DISK");
        if (disk.isEmpty()) {
            runOnASmallDisk();
            return;
        }
        CliFixture cli;
        cli.data = disk + "/data";
        const WebhookReceiver webhook;
        cli.require({"settings", "set", webhook.setting()});
        Peer peer(cli.serve());
        ScriptedDevice early{.eid = {1}};
        QVERIFY(peer.bringUp(early));
        QFile filler(disk + "/filler");
        QVERIFY(fill(filler));
        const qint64 sent = cli.counter("sent");
        peer.send(ScriptedDevice{.eid = {2}}.registration());
        QTRY_VERIFY(cli.run({"status", "--json"}).json()["problem"].toString().contains("disk is full"));
        VERIFY_CONTAINS(cli.run({"devices", "add", "0000000000000009"}).error, "disk is full");
        QCOMPARE(cli.counter("sent"), sent);
        QCOMPARE(cli.devices().size(), 1);
        VERIFY_CONTAINS(webhook.await("store")["text"].toString(), "disk is full");

        QVERIFY(filler.remove());
        QVERIFY(!webhook.await("store", true).isEmpty());
        QCOMPARE(peer.next().value().code, coap::Code::Valid);
        cli.service().kill();
        const QString log = cli.service().finish().error;
        QVERIFY2(log.contains(QRegularExpression("error meshdeck.store: .*disk is full")), qPrintable(log));
        VERIFY_CONTAINS(log, "info meshdeck.store: Changes are stored again.");
        QCOMPARE(cli.devices().size(), 2);
    }

    void sendsNoMoreOfACommandThatIsCancelledWhileNothingCanBeStored()
    {
        CliFixture cli;
        const auto mesh = simulate(cli, cli.serve(), {.devices = 20, .panSize = 20});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 20, 30'000);
        cli.require({"settings", "set", "answer_timeout=3s"});
        api::Client client;
        client.attach(service::attachOrStart({cli.data}).value().connect());
        api::StartJob start;
        start.mutable_devices();
        start.mutable_command()->set_kind(api::Command::PING);
        start.mutable_command()->set_rate(2);
        VERIFY_OK(callAndWait(client, start));

        auto database = store::Database::open(cli.data + "/meshdeck.db", store::Database::Access::ReadWrite).value();
        VERIFY_OK(database.script("BEGIN IMMEDIATE"));
        QTest::qWait(6000);
        api::CancelJob cancel;
        cancel.set_id(1);
        QCOMPARE_GE(callAndWait(client, cancel).value().job().cancelled(), 12U);
        const qint64 sent = cli.counter("sent");
        VERIFY_OK(database.script("ROLLBACK"));
        QTRY_VERIFY_WITH_TIMEOUT(callAndWait(client, api::ListJobs()).value().jobs(0).done(), 30'000);
        QCOMPARE(cli.counter("sent"), sent);
    }

    void namesADamagedDatabaseAndLeavesItAsItIs_data()
    {
        QTest::addColumn<int>("offset");
        QTest::newRow("header") << 0;
        QTest::newRow("tables") << 4096;
    }

    void namesADamagedDatabaseAndLeavesItAsItIs()
    {
        const QFETCH(int, offset);
        const CliFixture cli;
        cli.require({"devices", "add", "0000000000000001"});
        QCOMPARE(cli.run({"database", "backup", cli.file("backup")}).status, 0);
        const QString path = cli.data + "/meshdeck.db";
        QFile::remove(path + "-wal");
        QByteArray content = contentOf(cli.file("backup/meshdeck.db"));
        std::fill(content.begin() + offset, content.end(), '\x5A');
        writeFile(path, content);

        const Outcome outcome = cli.run({"serve", "--listen", "127.0.0.1:0"});
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.error, "meshdeck.db is damaged");
        QVERIFY(contentOf(path) == content);
        QCOMPARE(cli.run({"database", "restore", cli.file("backup"), "--replace"}).status, 0);
        QCOMPARE(cli.devices().size(), 1);
    }
};

MESHDECK_TEST(FaultsTest)

} // namespace meshdeck::test

#include "faults_test.moc"
