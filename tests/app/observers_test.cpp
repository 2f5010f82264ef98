#include "tests/support/programs.h"
#include "tests/support/runner.h"

#include <QRandomGenerator>

namespace meshdeck::test {

class ObserversTest : public QObject {
    Q_OBJECT

    static QStringList words(const QString& line) { return line.split(' '); }

private Q_SLOTS:
    void aThousandGetAChangeFromOneDatagramAndAreCounted()
    {
        CliFixture cli;
        // A group from the start, so that whoever holds a value has joined it.
        cli.require(words(QString("settings set observe_wait=6s observe_threshold=0 observe_group=239.79.0.2:%1")
                              .arg(QRandomGenerator::global()->bounded(20'000, 30'000))));
        const QString nms = cli.serve(words("--admit all --coap 127.0.0.1:0"));
        cli.require(words("observe publish /tariff old"));
        const auto published = [&] { return cli.run(words("observe list --json")).json()[0]; };
        std::array<std::unique_ptr<Process>, 2> halves;
        for (int seed = 0; auto& half : halves)
            half = cli.start(
                words(QString("simulate --nms %1 --devices 500 --profile draft --seed %2 --observe coap://%3/tariff")
                          .arg(nms)
                          .arg(++seed)
                          .arg(cli.coap)));
        const auto allHold = [&](const QString& value) {
            return std::ranges::all_of(halves, [&](const auto& half) {
                return QTest::qWaitFor(
                    [&] { return half->readAllStandardError().contains(("“" + value + "”: 500").toUtf8()); }, 60'000);
            });
        };
        QVERIFY(allHold("old"));
        QTRY_COMPARE(published()["unicast_observers"], 0);

        cli.require(words("observe publish /tariff new"));
        QVERIFY(allHold("new"));
        QCOMPARE(published()["accepted"], 2);
        QCOMPARE(published()["last"]["multicast"], true);
        for (const int truth : {1000, 500}) {
            QTRY_COMPARE_WITH_TIMEOUT(published()["counting"], false, 20'000);
            const auto isClose = [&] {
                return std::abs(published()["group_observers"].toDouble() - truth) <= 0.2 * truth;
            };
            for (int round = 0; round < 4 && !isClose(); ++round) {
                cli.require(words("observe count 1"));
                QTRY_COMPARE_WITH_TIMEOUT(published()["counting"], false, 20'000);
            }
            QVERIFY(isClose());
            halves[1].reset();
        }
    }

    void readsWritesAndObservesADevice()
    {
        CliFixture cli;
        const auto simulator = cli.start(words("simulate --profile draft --devices 20 --nms " + cli.serve()));
        QTRY_VERIFY_WITH_TIMEOUT(!cli.devices("state:up model:SIM-LIGHT").isEmpty(), 30'000);
        const QString eid = cli.devices("state:up model:SIM-LIGHT").at(0)["eid"].toString();
        VERIFY_CONTAINS(cli.run(words("resource list " + eid)).out, "/light/level");
        QCOMPARE(cli.run(words("resource put " + eid + " /light/level --value 35")).out, "2.04 Changed\n");
        VERIFY_CONTAINS(cli.run(words("resource put " + eid + " /light/level --value 135")).error,
                        "4.00 Bad Request The level");
        QCOMPARE(cli.run(words("observe watch --count 2 " + eid + " /light/level")).out, "35\n35\n");
        QCOMPARE(cli.run(words("observe watch " + eid + " /nothing")).status, 1);
        QCOMPARE(cli.run(words("observe list --json")).out.trimmed(), "[]");
    }
};

MESHDECK_TEST(ObserversTest)

} // namespace meshdeck::test

#include "observers_test.moc"
