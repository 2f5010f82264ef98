#include "tests/support/runner.h"
#include "tests/support/simulated_fleet.h"

namespace meshdeck::test {

class KeyTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void servesDevicesOfBothKeysAndSaysWhoWouldBeCutOff()
    {
        Site site;
        const QStringList options{"--admit", "all", "--report-interval", "2s"};
        const QString address = site.serve(options);
        site.run({"devices", "add", "00000000000000AA", "--name", "In the box"});
        VERIFY_CONTAINS(site.run({"key", "switch"}).error, "no next key");
        const QString present = site.run({"key", "export"}).out;
        const QString next = site.run({"key", "prepare"}).out;
        QCOMPARE(site.run({"key", "export", "--next"}).out, next);
        VERIFY_CONTAINS(site.run({"key", "prepare"}).error, "already");

        // They hold the next key alone, so they do not accept the answers to their registrations.
        const auto renewed =
            simulate(site, address, {.devices = 6, .key = csmp::PublicKey::fromPem(next.toStdString()).value()});
        QTRY_COMPARE(site.devices("state:registering").size(), 6);
        QCOMPARE(site.run({"key", "check", "--filter", "-state:unheard"}).status, 0);
        QCOMPARE(site.serve(options, address), address);
        QTRY_COMPARE_WITH_TIMEOUT(site.devices("state:up label:next-key").size(), 6, 30'000);
        QCOMPARE(site.run({"key", "export"}).out, present);

        VERIFY_CONTAINS(site.run({"key", "discard"}).error, "6 devices may be cut off");
        VERIFY_CONTAINS(site.run({"key", "switch"}).error, "1 device may be cut off: In the box (00000000000000AA)");
        QCOMPARE(site.run({"key", "switch", "--force", "--json"}).json()["cut_off"], 1);
        QCOMPARE(site.serve(options, address), address);
        QCOMPARE(site.run({"key", "export"}).out, next);
        QCOMPARE(site.devices("label:next-key").size(), 0);
        QCOMPARE(site.run({"devices", "write", "--filter", "state:up", "--set", "e5771.1.raw=0801"}).status, 0);
    }

    void unmarksADeviceThatRejectsTheNextKey()
    {
        Site site;
        const auto unchanged =
            simulate(site, site.serve({"--admit", "all", "--report-interval", "2s"}), {.devices = 3});
        QTRY_COMPARE_WITH_TIMEOUT(site.devices("state:up").size(), 3, 30'000);
        const QString present = site.run({"key", "export"}).out;
        site.run({"key", "prepare"});
        site.run({"devices", "label", "--filter", "", "--add", "Next-Key"});
        VERIFY_CONTAINS(site.run({"key", "check", "--filter", ""}).out, "It rejects the next key");
        QCOMPARE(site.devices("label:next-key").size(), 0);
        QCOMPARE(site.run({"key", "discard"}).status, 0);
        QCOMPARE(site.run({"key", "export"}).out, present);
        QCOMPARE(site.run({"key", "export", "--next"}).status, 1);
    }
};

MESHDECK_TEST(KeyTest)

} // namespace meshdeck::test

#include "key_test.moc"
