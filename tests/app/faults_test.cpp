#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"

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
    static std::unique_ptr<simulator::Simulator> armMeters(const Site& site, const QString& address)
    {
        auto mesh = simulate(site, address, {.devices = 3, .model = "SIM-METER"});
        const auto armed = [&] { return site.run({"rollout", "show", "1", "--json"}).json()["armed"].toInt(); };
        const bool isArmed = QTest::qWaitFor([&] { return site.devices("state:up hardware:*").size() == 3; }, 30'000) &&
                             site.run({"rollout", "start", "--image", addMeterImage(site), "--filter", "", "--rate",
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
        Site site;
        site.data = disk + "/data";
        const auto mesh = armMeters(site, site.serve());
        QVERIFY(mesh);
        QTRY_COMPARE(pendingLoadsIn(*mesh), 3);
        QFile filler(disk + "/filler");
        QVERIFY(fill(filler));

        const Outcome aborted = site.run({"rollout", "abort", "1"});
        QCOMPARE(aborted.status, 0);
        VERIFY_CONTAINS(aborted.out, "3 devices are still armed");
        VERIFY_CONTAINS(aborted.error, "not stored yet");
        QTRY_COMPARE_WITH_TIMEOUT(pendingLoadsIn(*mesh), 0, 20'000);
        QTRY_COMPARE(site.run({"rollout", "show", "1", "--json"}).json()["state"], "aborted");

        QVERIFY(filler.remove());
        QTRY_COMPARE(site.run({"devices", "add", "0000000000000009", "--update"}).status, 0);
        site.killService();
        QCOMPARE(site.run({"rollout", "show", "1", "--json"}).json()["state"], "aborted");
    }

    void saysWhenNoServiceRunsToTellArmedDevices()
    {
        Site site;
        const QString address = site.serve();
        const auto mesh = armMeters(site, address);
        QVERIFY(mesh);
        site.killService();
        const Outcome paused = site.run({"rollout", "pause", "1"});
        VERIFY_CONTAINS(paused.out, "3 devices are still armed");
        VERIFY_CONTAINS(paused.error, "No service is running to tell");

        QCOMPARE(site.serve({}, address), address);
        QTRY_COMPARE(pendingLoadsIn(*mesh), 0);
        QTRY_VERIFY(site.run({"rollout", "show", "1"}).out.contains("No device is armed"));
    }

    void waitsOutAFullDisk()
    {
        const QString disk = qEnvironmentVariable("MESHDECK_SMALL_DISK");
        if (disk.isEmpty()) {
            runOnASmallDisk();
            return;
        }
        Site site;
        site.data = disk + "/data";
        Peer peer(site.serve());
        ScriptedDevice early{.eid = {1}};
        QVERIFY(peer.bringUp(early));
        QFile filler(disk + "/filler");
        QVERIFY(fill(filler));
        const qint64 sent = site.counter("sent");
        peer.send(ScriptedDevice{.eid = {2}}.registration());
        QTRY_VERIFY(site.run({"status", "--json"}).json()["problem"].toString().contains("disk is full"));
        VERIFY_CONTAINS(site.run({"devices", "add", "0000000000000009"}).error, "disk is full");
        QCOMPARE(site.counter("sent"), sent);
        QCOMPARE(site.devices().size(), 1);

        QVERIFY(filler.remove());
        QCOMPARE(peer.next().value().code, coap::Code::Valid);
        site.killService();
        QCOMPARE(site.devices().size(), 2);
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
        const Site site;
        site.run({"devices", "add", "0000000000000001"});
        QCOMPARE(site.run({"database", "backup", site.file("backup")}).status, 0);
        const QString path = site.data + "/meshdeck.db";
        QFile::remove(path + "-wal");
        QByteArray content = contentOf(site.file("backup/meshdeck.db"));
        std::fill(content.begin() + offset, content.end(), '\x5A');
        writeFile(path, content);

        const Outcome outcome = site.run({"serve", "--listen", "127.0.0.1:0"});
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.error, "meshdeck.db is damaged");
        QVERIFY(contentOf(path) == content);
        QCOMPARE(site.run({"database", "restore", site.file("backup"), "--replace"}).status, 0);
        QCOMPARE(site.devices().size(), 1);
    }
};

MESHDECK_TEST(FaultsTest)

} // namespace meshdeck::test

#include "faults_test.moc"
