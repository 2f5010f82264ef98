#include "tests/support/engine_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class LivenessTest : public QObject {
    Q_OBJECT

    static fleet::Policy every(Seconds interval)
    {
        fleet::Policy policy{.admission = fleet::Admission::All};
        policy.subscription.interval = interval;
        return policy;
    }

private Q_SLOTS:
    void goesDownWhenTheThirdReportIsOverdueAndUpWithTheNext()
    {
        EngineFixture fixture(every(100s));
        ScriptedDevice device;
        fixture.bringUp(device);
        fixture.pass(100s);
        fixture.send(device.report());
        fixture.pass(349s);
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Up);
        fixture.pass(1s);
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Down);
        fixture.send(device.report());
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Up);
        fixture.pass(350s);
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Down);
    }

    void goesDownIfItRegistersButNeverReports()
    {
        EngineFixture fixture(every(100s));
        fixture.send(ScriptedDevice().registration());
        fixture.pass(399s);
        QCOMPARE(fixture.count(fleet::State::Registering), 1U);
        fixture.pass(1s);
        QCOMPARE(fixture.count(fleet::State::Down), 1U);
    }

    void doesNotCountTheTimeTheServiceWasStopped()
    {
        EngineFixture fixture(every(100s));
        ScriptedDevice device;
        fixture.bringUp(device);
        fixture.pass(100s);
        fixture.restart(72h);
        fixture.pass(299s);
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Up);
        fixture.pass(1s);
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Down);
    }

    void givesOneWholeChanceAfterAStop()
    {
        for (const bool stops : {true, false}) {
            EngineFixture fixture(every(100s));
            ScriptedDevice device;
            fixture.bringUp(device);
            fixture.pass(399s);
            if (stops)
                fixture.restart(1min);
            else
                fixture.nms().liveness().startGracePeriod(fixture.now);
            fixture.pass(149s);
            QCOMPARE(fixture.device(device.eid).state, fleet::State::Up);
            fixture.pass(1s);
            QCOMPARE(fixture.device(device.eid).state, fleet::State::Down);
        }
    }

    void givesGraceInProportionToWhatWasDropped_data()
    {
        QTest::addColumn<int>("droppedOf1000");
        QTest::addColumn<int>("downAfter");
        QTest::newRow("none") << 0 << 400;
        QTest::newRow("a few") << 1 << 401;
        QTest::newRow("a fifth") << 200 << 500;
        QTest::newRow("nearly all, which meets the bound") << 990 << 750;
    }

    void givesGraceInProportionToWhatWasDropped()
    {
        const QFETCH(int, droppedOf1000);
        const QFETCH(int, downAfter);
        EngineFixture fixture(every(100s));
        ScriptedDevice device;
        fixture.bringUp(device);
        const auto dropped = static_cast<std::size_t>(droppedOf1000);
        int seconds = 0;
        for (; fixture.count(fleet::State::Down) == 0 && seconds < 2000; ++seconds) {
            fixture.nms().liveness().countDatagrams(1000 - dropped, dropped, fixture.now);
            fixture.pass(1s);
        }
        QCOMPARE(seconds, downAfter);
    }

    void boundsTheGraceOfRestartAfterRestart()
    {
        EngineFixture fixture(every(100s));
        ScriptedDevice device;
        fixture.bringUp(device);
        for (int restarts = 0; restarts < 15; ++restarts) {
            QCOMPARE(fixture.device(device.eid).state, fleet::State::Up);
            fixture.restart(1s);
            fixture.pass(50s);
        }
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Down);
    }

    void blamesNoDeviceWhileTheServiceIsDeaf()
    {
        EngineFixture fixture(every(100s));
        ScriptedDevice device;
        fixture.bringUp(device);
        for (int minutes = 0; minutes < 60; ++minutes) {
            fixture.nms().liveness().noteDeaf(fixture.now.running);
            fixture.pass(1min);
        }
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Up);
        fixture.pass(90s);
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Down);
    }

    void ignoresAJumpOfTheWallClock()
    {
        EngineFixture fixture(every(100s));
        ScriptedDevice device;
        fixture.bringUp(device);
        fixture.now.wall += 1000h;
        fixture.pass(1s);
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Up);
    }

    void judgesByHeartbeatOnlyTheDevicesThatSendOne()
    {
        fleet::Policy policy = every(1h);
        policy.subscription.heartbeatInterval = 60s;
        EngineFixture fixture(policy);
        simulation::Simulation& mesh =
            fixture.simulate({.devices = 2}); // The second has the Cisco profile, with no heartbeat.
        fixture.pass(30min);
        QCOMPARE(fixture.count(fleet::State::Up), 2U);
        mesh.setPower(0, false, fixture.now);
        mesh.setPower(1, false, fixture.now);
        fixture.pass(4min);
        QCOMPARE(fixture.device(mesh.world().nodes[0].eid).state, fleet::State::Down);
        QCOMPARE(fixture.device(mesh.world().nodes[1].eid).state, fleet::State::Up);
    }

    void bringsAChangedIntervalToDevicesWithoutAFalseDown()
    {
        EngineFixture fixture(every(60s));
        fixture.simulate({.devices = 30});
        fixture.pass(5min);
        const auto anyDown = [&] { return fixture.count(fleet::State::Down) > 0; };
        for (const Seconds interval : {Seconds(1h), 20s}) {
            fixture.nms().policy().subscription.interval = interval;
            QVERIFY(!fixture.runUntil(anyDown, 150min));
            for (const fleet::Device& device : fixture.nms().fleet().devices().all())
                QCOMPARE(device.setup->reportInterval, interval);
        }
        QCOMPARE(fixture.nms().counters().registrations, 30U);
    }

    void stopsSendingSettingsThatADeviceTurnsDown()
    {
        EngineFixture fixture(every(60s));
        ScriptedDevice device;
        fixture.bringUp(device);
        fixture.nms().policy().subscription.interval = 30s;
        const coap::Message request = fixture.send(device.report()).at(0);
        fixture.send(request.acknowledgement(coap::Code::Unauthorized).encode());
        QVERIFY(fixture.send(device.report()).empty());
        QCOMPARE(fixture.device(device.eid).setup->reportInterval, 60s);
    }
};

MESHDECK_TEST(LivenessTest)

} // namespace meshdeck::test

#include "liveness_test.moc"
