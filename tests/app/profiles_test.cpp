#include "tests/support/peer.h"
#include "tests/support/programs.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class ProfilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void givesADeviceTheNarrowestProfileThatMatchesAndKeepsIt()
    {
        CliFixture cli;
        ScriptedDevice device;
        QVERIFY(Peer(cli.serve()).bringUp(device));
        const auto profile = [&] {
            return cli.run({"devices", "show", device.eid.toString(), "--json"}).json()["profile"];
        };
        QCOMPARE(profile()["name"], "cautious");
        QCOMPARE(cli.run({"profiles", "set", "family", "model=test*", "keeps_load_time=yes"}).status, 0);
        QCOMPARE(cli.run({"profiles", "set", "other", "model=TESTER", "maker=Someone"}).status, 0);
        QCOMPARE(profile()["name"], "family");
        QCOMPARE(cli.run({"profiles", "set", "exact", "model=tester"}).status, 0);
        QCOMPARE(cli.run({"profiles", "set", "exact", "slot-size=1000"}).status, 0);

        QVERIFY(!cli.serve().isEmpty()); // It kills the service first.
        QCOMPARE(profile()["name"], "exact");
        QCOMPARE(profile()["slot_size"], 1000);
        QCOMPARE(profile()["smallest_block"], 257);
        QCOMPARE(cli.run({"profiles", "show", "exact", "--json"}).json()["devices"], 1);
        QCOMPARE(cli.run({"profiles", "remove", "exact"}).status, 0);
        QCOMPARE(profile()["keeps_load_time"], true);
        VERIFY_CONTAINS(cli.run({"audit"}).out, "Removed the profile exact");
        VERIFY_CONTAINS(cli.run({"audit", "--limit", "1"}).out, "name: exact → –");
    }

    void changesABuiltInProfileUntilTheChangeIsRemoved()
    {
        const CliFixture cli;
        const QJsonDocument changed = cli.run({"profiles", "set", "ti", "slot_size=5", "--json"}).json();
        QCOMPARE(changed["maker"], "Texas Instruments");
        QCOMPARE(changed["built_in"], false);
        QCOMPARE(cli.run({"profiles", "remove", "ti"}).status, 0);
        QCOMPARE(cli.run({"profiles", "show", "ti", "--json"}).json()["slot_size"], 672 * 1024);
        VERIFY_CONTAINS(cli.run({"profiles", "remove", "ti"}).error, "is built in");
    }

    void refusesBadInputWithItsCause()
    {
        const CliFixture cli;
        const auto refusal = [&](const QString& arguments) {
            return cli.run(("profiles set " + arguments).split(' ')).error;
        };
        VERIFY_CONTAINS(refusal("a keeps_load_time=yes"), "needs a hardware ID, a maker or a model");
        VERIFY_CONTAINS(refusal("a model=*"), "needs a hardware ID, a maker or a model");
        VERIFY_CONTAINS(refusal("a model=x*y"), "only at the end");
        VERIFY_CONTAINS(refusal("a model=x keeps_load_time=maybe"), "neither yes nor no");
        VERIFY_CONTAINS(refusal("a model=x colour=red"), "has no “colour”");
        VERIFY_CONTAINS(refusal("a model=x largest_block=1024"), "from 16 to 832");
        VERIFY_CONTAINS(refusal("a model=x smallest_block=512 largest_block=512"), "does not divide");
        VERIFY_CONTAINS(refusal("Cautious model=x"), "cannot be changed");
    }
};

MESHDECK_TEST(ProfilesTest)

} // namespace meshdeck::test

#include "profiles_test.moc"
