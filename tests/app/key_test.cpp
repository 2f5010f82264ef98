#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"

namespace meshdeck::test {

class KeyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void servesDevicesOfBothKeysAndSaysWhoWouldBeCutOff()
    {
        CliFixture cli;
        const QStringList options{"--admit", "all", "--report-interval", "2s"};
        const QString address = cli.serve(options);
        cli.require({"devices", "add", "00000000000000AA", "--name", "In the box"});
        VERIFY_CONTAINS(cli.run({"key", "switch"}).error, "no next key");
        const QString present = cli.run({"key", "export"}).out;
        const QString next = cli.run({"key", "prepare"}).out;
        QCOMPARE(cli.run({"key", "export", "--next"}).out, next);
        VERIFY_CONTAINS(cli.run({"key", "prepare"}).error, "already");

        // They hold the next key alone, so they do not accept the answers to their registrations.
        const auto renewed =
            simulate(cli, address, {.devices = 6, .key = csmp::PublicKey::fromPem(next.toStdString()).value()});
        QTRY_COMPARE(cli.devices("state:registering").size(), 6);
        QCOMPARE(cli.run({"key", "check", "--filter", "-state:unheard"}).status, 0);
        QCOMPARE(cli.serve(options, address), address);
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up label:next-key").size(), 6, 30'000);
        QCOMPARE(cli.run({"key", "export"}).out, present);

        const QString holder = cli.devices("label:next-key").at(0)["eid"].toString();
        writeFile(cli.file("labels.csv"), "eid,labels\n" + holder.toUtf8() + ",imported\n");
        cli.require({"devices", "import", cli.file("labels.csv")});
        QCOMPARE(cli.devices("label:next-key label:imported").size(), 1);
        cli.require({"devices", "add", holder, "--update", "--label", "edited"});
        QCOMPARE(cli.devices("label:next-key label:edited -label:imported").size(), 1);

        VERIFY_CONTAINS(cli.run({"key", "discard"}).error, "6 devices may be cut off");
        VERIFY_CONTAINS(cli.run({"key", "switch"}).error, "1 device may be cut off: In the box (00000000000000AA)");
        QCOMPARE(cli.run({"key", "switch", "--force", "--json"}).json()["cut_off"], 1);
        QCOMPARE(cli.serve(options, address), address);
        QCOMPARE(cli.run({"key", "export"}).out, next);
        QCOMPARE(cli.devices("label:next-key").size(), 0);
        QCOMPARE(cli.run({"devices", "write", "--filter", "state:up", "--set", "e5771.1.raw=0801"}).status, 0);
    }

    void unmarksADeviceThatRejectsTheNextKey()
    {
        CliFixture cli;
        const auto unchanged = simulate(cli, cli.serve({"--admit", "all", "--report-interval", "2s"}), {.devices = 3});
        QTRY_COMPARE_WITH_TIMEOUT(cli.devices("state:up").size(), 3, 30'000);
        const QString present = cli.run({"key", "export"}).out;
        cli.require({"key", "prepare"});
        cli.require({"devices", "label", "--filter", "", "--add", "Next-Key"});
        VERIFY_CONTAINS(cli.run({"key", "check", "--filter", ""}).out, "It rejects the next key");
        QCOMPARE(cli.devices("label:next-key").size(), 0);
        QCOMPARE(cli.run({"key", "discard"}).status, 0);
        QCOMPARE(cli.run({"key", "export"}).out, present);
        QCOMPARE(cli.run({"key", "export", "--next"}).status, 1);
    }
};

MESHDECK_TEST(KeyTest)

} // namespace meshdeck::test

#include "key_test.moc"
