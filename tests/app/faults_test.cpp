#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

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
            Process("unshare",
                    {"-rm", "sh", "-c", mount + R"( && MESHDECK_SMALL_DISK=$1 exec "$0" faults_test waitsOutAFullDisk)",
                     QCoreApplication::applicationFilePath(), disk.path()})
                .finish();
        QVERIFY2(outcome.status == 0, qPrintable(outcome.out + outcome.error));
    }

private Q_SLOTS:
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
        QVERIFY(filler.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        while (filler.write(QByteArray(4096, 'x')) > 0) {
        }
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
