#include "models/base/files.h"
#include "models/store/path_tables.h"
#include "models/store/schema.h"
#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class BackupTest : public QObject {
    Q_OBJECT

    /// Also in the run on PostgreSQL.
    struct OnSqlite : CliFixture {
        OnSqlite() { QFile::remove(data + "/database-url"); }
    };

    static QMap<QString, QByteArray> filesIn(const QString& folder)
    {
        QMap<QString, QByteArray> files;
        for (const QString& name : QDir(folder).entryList(QDir::Files))
            files[name] = contentOf(folder + '/' + name);
        return files;
    }

private Q_SLOTS:
    void copiesARunningServiceWithItsKeyAndImages()
    {
        CliFixture cli;
        Peer peer(cli.serve());
        ScriptedDevice device;
        QVERIFY(peer.bringUp(device));
        writeFile(cli.file("image"), QByteArray::fromStdString(std::string(asText(makeImage(9000)))));
        QCOMPARE(cli.run({"firmware", "add", cli.file("image")}).status, 0);
        const auto everything = [](const CliFixture& at) {
            return at.run({"devices", "list", "--json"}).out + at.run({"firmware", "list", "--json"}).out +
                   at.run({"key", "export"}).out;
        };
        const QString before = everything(cli);
        QCOMPARE(cli.run({"database", "backup", cli.file("backup"), "--json"}).json()["devices"], 1);
        VERIFY_CONTAINS(cli.run({"database", "backup", cli.file("backup")}).error, "exists already");
        VERIFY_CONTAINS(cli.run({"database", "restore", cli.file("backup")}).error, "Stop it first");

        CliFixture other;
        other.require({"devices", "add", "0000000000000009"});
        VERIFY_CONTAINS(other.run({"database", "restore", cli.file("backup")}).error, "--replace");
        QCOMPARE(other.run({"database", "restore", cli.file("backup"), "--replace"}).status, 0);
        QCOMPARE(everything(other), before);
        Peer(other.serve()).send(device.report());
        QTRY_COMPARE(other.counter("reports"), 1);

        CliFixture aside;
        aside.data = other.data + '/' + QDir(other.data).entryList({"replaced-*"}).value(0);
        QCOMPARE(aside.devices().at(0)["eid"], "0000000000000009");
    }

    void skipsTheSequenceNumbersThatMayHaveBeenUsedSince()
    {
        const CliFixture cli;
        cli.require({"credentials", "new-group", "lamps"});
        QCOMPARE(cli.run({"database", "backup", cli.file("backup")}).status, 0);
        writeFile(cli.file("backup/backup-time"),
                  QDateTime::currentDateTimeUtc().addDays(-1).toString(Qt::ISODate).toUtf8());
        QCOMPARE(cli.run({"database", "restore", cli.file("backup"), "--replace"}).status, 0);
        auto database = store::openStore(cli.data + "/meshdeck.db").value();
        const keyring::Limits limits = store::loadPaths(database).value().limits;
        QVERIFY(!limits.empty());
        QCOMPARE_GE(limits.begin()->second, 86'400'000U);
    }

    void refusesADamagedBackupAndChangesNothing()
    {
        const CliFixture cli;
        cli.require({"devices", "add", "0000000000000001"});
        cli.require({"database", "backup", cli.file("backup")});
        QByteArray content = contentOf(cli.file("backup/meshdeck.db"));
        writeFile(cli.file("backup/meshdeck.db"), content.replace(8192, 4096, QByteArray(4096, 'x')));
        QCOMPARE(cli.run({"database", "restore", cli.file("backup"), "--replace"}).status, 1);
        VERIFY_CONTAINS(cli.run({"database", "restore", cli.data, "--replace"}).error, "not a backup");
        QCOMPARE(cli.devices().size(), 1);
        QVERIFY(QDir(cli.data).entryList(QDir::Dirs | QDir::NoDotAndDotDot).isEmpty());
    }

    void leavesEverythingInTheDatabaseFileAtACleanStop()
    {
        OnSqlite cli;
        cli.serve();
        cli.require({"devices", "add", "0000000000000001"});
        cli.service().terminate();
        QCOMPARE(cli.service().finish().status, 0);

        const OnSqlite copy;
        QVERIFY(QDir().mkpath(copy.data) && QFile::copy(cli.data + "/meshdeck.db", copy.data + "/meshdeck.db"));
        QCOMPARE(copy.devices().size(), 1);
    }

    void refusesToStartOnALostDatabase_data()
    {
        QTest::addColumn<QStringList>("deleted");
        QTest::addColumn<bool>("isCut");
        QTest::newRow("all of it deleted") << QStringList{"meshdeck.db", "meshdeck.db-wal", "meshdeck.db-shm"} << false;
        QTest::newRow("the file deleted") << QStringList{"meshdeck.db"} << false;
        QTest::newRow("the log deleted") << QStringList{"meshdeck.db-wal", "meshdeck.db-shm"} << false;
        QTest::newRow("the file cut") << QStringList() << true;
        QTest::newRow("the file cut, in a released directory") << QStringList{"has-database"} << true;
    }

    void refusesToStartOnALostDatabase()
    {
        QFETCH(const QStringList, deleted);
        QFETCH(const bool, isCut);
        OnSqlite cli;
        cli.serve();
        cli.require({"devices", "add", "0000000000000001"});
        cli.killService(); // All is still in the log.
        for (const QString& name : deleted)
            QFile::remove(cli.data + '/' + name);
        if (isCut)
            writeFile(cli.data + "/meshdeck.db", {});

        const QMap<QString, QByteArray> before = filesIn(cli.data);
        VERIFY_CONTAINS(cli.run({"devices", "list"}).error, "missing or empty");
        VERIFY_CONTAINS(cli.run({"database", "backup", cli.file("backup")}).error, "missing or empty");
        QVERIFY(filesIn(cli.data) == before);
    }

    void startsWithAKeyThatWasPutThereFirst()
    {
        const CliFixture source;
        const QString key = source.run({"key", "export"}).out;
        VERIFY_CONTAINS(key, "PUBLIC KEY");
        const CliFixture cli;
        QVERIFY(QDir().mkpath(cli.data) &&
                QFile::copy(source.data + "/signing-key.pem", cli.data + "/signing-key.pem"));
        QCOMPARE(cli.run({"key", "export"}).out, key);
    }

    void leavesTheBackupAsItWas()
    {
        const CliFixture cli;
        cli.require({"devices", "add", "0000000000000001"});
        cli.require({"database", "backup", cli.file("backup")});
        const QMap<QString, QByteArray> before = filesIn(cli.file("backup"));
        cli.require({"database", "restore", cli.file("backup"), "--replace"});
        QVERIFY(filesIn(cli.file("backup")) == before);
    }

    void refusesAnEmptyBackup()
    {
        const CliFixture cli;
        cli.require({"devices", "add", "0000000000000001"});
        cli.require({"database", "backup", cli.file("backup")});
        writeFile(cli.file("backup/meshdeck.db"), {});
        VERIFY_CONTAINS(cli.run({"database", "restore", cli.file("backup"), "--replace"}).error, "holds no fleet");
        QCOMPARE(cli.devices().size(), 1);
    }

    void blamesTheBackupsFolderAndClearsAwayAKilledBackup()
    {
        const OnSqlite cli;
        cli.require({"devices", "add", "0000000000000001"});
        // Files may have 64 KiB. Going past that kills the program, unless it ignores the signal.
        const auto backUpAfter = [&](const QString& prelude) {
            return Process("bash", {"-c", prelude + "ulimit -c 0 -f 64; exec \"$@\"", "bash",
                                    QCoreApplication::applicationDirPath() + "/meshdeck-cli", "--data", cli.data,
                                    "database", "backup", cli.file("first")})
                .finish();
        };
        const auto drafts = [&] { return QDir(cli.file(".")).entryList({"*.unfinished-*"}).size(); };

        const QString error = backUpAfter("trap '' XFSZ; ").error;
        VERIFY_CONTAINS(error, cli.file("first"));
        QVERIFY2(!error.contains(cli.data), qPrintable(error));

        QCOMPARE(backUpAfter({}).status, -1);
        QCOMPARE(drafts(), 1);
        QVERIFY(QDir().mkdir(cli.file("notes.unfinished-abcdef")));
        cli.require({"database", "backup", cli.file("second")});
        QCOMPARE(drafts(), 1);
        QVERIFY(QDir(cli.file("notes.unfinished-abcdef")).exists());
    }

    void pausesRolloutsAndNamesTokensThatMayHaveEndedSince()
    {
        CliFixture cli;
        const auto simulator = cli.start(
            {"simulate", "--nms", cli.serve({"--admit", "all", "--report-interval", "5s"}), "--devices", "1"});
        writeFile(cli.file("image"), QByteArray::fromStdString(std::string(asText(makeImage(90'000)))));
        const QString hash = cli.run({"firmware", "add", cli.file("image"), "--json"}).json()["hash"].toString();
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 1, 30'000);
        cli.require({"rollout", "start", "--image", hash, "--filter", "", "--rate", "0.1"});
        cli.require({"tokens", "create", "contractor", "--role", "admin"});
        cli.require({"database", "backup", cli.file("backup")});
        cli.require({"rollout", "abort", "1"});
        cli.require({"tokens", "revoke", "contractor"});
        cli.killService();

        QVERIFY(QDir(cli.data).mkdir("restoring-killed"));
        const QJsonDocument restored =
            cli.run({"database", "restore", cli.file("backup"), "--replace", "--json"}).json();
        QVERIFY(!QDir(cli.data).exists("restoring-killed"));
        cli.serve();
        QCOMPARE(cli.run({"rollout", "show", "1", "--json"}).json()["state"], "paused");
        QCOMPARE(restored["paused_rollouts"], QJsonArray{1});
        QCOMPARE(restored["tokens"], QJsonArray{"contractor"});
        VERIFY_CONTAINS(cli.run({"audit"}).out, "Paused rollouts: 1. Valid tokens: contractor.");
        QVERIFY(!cli.run({"events", "list"}).out.contains("crash"));
    }

    void describesItsCommandsForTheManualAndTheShell()
    {
        const CliFixture cli;
        VERIFY_CONTAINS(cli.run({"manual"}).out, ".SS \"\\&database restore\"");
        QVERIFY(cli.run({"complete", "meshdeck-cli --json database"}).out.startsWith("backup\nrestore\nmove\n"));
        VERIFY_CONTAINS(cli.run({"complete", "meshdeck-cli database restore"}).out, "--replace\n");
    }
};

MESHDECK_TEST(BackupTest)

} // namespace meshdeck::test

#include "backup_test.moc"
