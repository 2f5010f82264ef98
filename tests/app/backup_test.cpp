#include "models/base/files.h"
#include "models/store/path_tables.h"
#include "models/store/schema.h"
#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/rollout_lab.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class BackupTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void copiesARunningServiceWithItsKeyAndImages()
    {
        Site site;
        Peer peer(site.serve());
        ScriptedDevice device;
        QVERIFY(peer.bringUp(device));
        writeFile(site.file("image"), QByteArray::fromStdString(std::string(asText(makeImage(9000)))));
        QCOMPARE(site.run({"firmware", "add", site.file("image")}).status, 0);
        const auto everything = [](const Site& at) {
            return at.run({"devices", "list", "--json"}).out + at.run({"firmware", "list", "--json"}).out +
                   at.run({"key", "export"}).out;
        };
        const QString before = everything(site);
        QCOMPARE(site.run({"database", "backup", site.file("backup"), "--json"}).json()["devices"], 1);
        VERIFY_CONTAINS(site.run({"database", "backup", site.file("backup")}).error, "exists already");
        VERIFY_CONTAINS(site.run({"database", "restore", site.file("backup")}).error, "Stop it first");

        Site other;
        other.run({"devices", "add", "0000000000000009"});
        VERIFY_CONTAINS(other.run({"database", "restore", site.file("backup")}).error, "--replace");
        QCOMPARE(other.run({"database", "restore", site.file("backup"), "--replace"}).status, 0);
        QCOMPARE(everything(other), before);
        Peer(other.serve()).send(device.report());
        QTRY_COMPARE(other.counter("reports"), 1);

        Site aside;
        aside.data = other.data + '/' + QDir(other.data).entryList({"replaced-*"}).value(0);
        QCOMPARE(aside.devices().at(0)["eid"], "0000000000000009");
    }

    void skipsTheSequenceNumbersThatMayHaveBeenUsedSince()
    {
        const Site site;
        site.run({"credentials", "new-group", "lamps"});
        QCOMPARE(site.run({"database", "backup", site.file("backup")}).status, 0);
        writeFile(site.file("backup/backup-time"),
                  QDateTime::currentDateTimeUtc().addDays(-1).toString(Qt::ISODate).toUtf8());
        QCOMPARE(site.run({"database", "restore", site.file("backup"), "--replace"}).status, 0);
        auto database = store::openStore(site.data + "/meshdeck.db").value();
        const keyring::Limits limits = store::loadPaths(database).value().limits;
        QVERIFY(!limits.empty());
        QCOMPARE_GE(limits.begin()->second, 86'400'000U);
    }

    void refusesADamagedBackupAndChangesNothing()
    {
        const Site site;
        site.run({"devices", "add", "0000000000000001"});
        site.run({"database", "backup", site.file("backup")});
        QByteArray content = contentOf(site.file("backup/meshdeck.db"));
        writeFile(site.file("backup/meshdeck.db"), content.replace(8192, 4096, QByteArray(4096, 'x')));
        QCOMPARE(site.run({"database", "restore", site.file("backup"), "--replace"}).status, 1);
        VERIFY_CONTAINS(site.run({"database", "restore", site.data, "--replace"}).error, "not a backup");
        QCOMPARE(site.devices().size(), 1);
        QVERIFY(QDir(site.data).entryList(QDir::Dirs | QDir::NoDotAndDotDot).isEmpty());
    }

    void describesItsCommandsForTheManualAndTheShell()
    {
        const Site site;
        VERIFY_CONTAINS(site.run({"manual"}).out, ".SS \"\\&database restore\"");
        QVERIFY(site.run({"complete", "meshdeck-cli --json database"}).out.startsWith("backup\nrestore\nmove\n"));
        VERIFY_CONTAINS(site.run({"complete", "meshdeck-cli database restore"}).out, "--replace\n");
    }
};

MESHDECK_TEST(BackupTest)

} // namespace meshdeck::test

#include "backup_test.moc"
