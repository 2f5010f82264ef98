#include "tests/support/lab.h"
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
        Lab lab(every(100s));
        ScriptedDevice device;
        lab.bringUp(device);
        lab.pass(100s);
        lab.send(device.report());
        lab.pass(349s);
        QCOMPARE(lab.device(device.eid).state, fleet::State::Up);
        lab.pass(1s);
        QCOMPARE(lab.device(device.eid).state, fleet::State::Down);
        lab.send(device.report());
        QCOMPARE(lab.device(device.eid).state, fleet::State::Up);
        lab.pass(350s);
        QCOMPARE(lab.device(device.eid).state, fleet::State::Down);
    }

    void goesDownIfItRegistersButNeverReports()
    {
        Lab lab(every(100s));
        lab.send(ScriptedDevice().registration());
        lab.pass(399s);
        QCOMPARE(lab.count(fleet::State::Registering), 1U);
        lab.pass(1s);
        QCOMPARE(lab.count(fleet::State::Down), 1U);
    }

    void doesNotCountTheTimeTheServiceWasStopped()
    {
        Lab lab(every(100s));
        ScriptedDevice device;
        lab.bringUp(device);
        lab.pass(100s);
        lab.restart(72h);
        lab.pass(299s);
        QCOMPARE(lab.device(device.eid).state, fleet::State::Up);
        lab.pass(1s);
        QCOMPARE(lab.device(device.eid).state, fleet::State::Down);
    }

    void givesOneWholeChanceAfterAStopOrOverload()
    {
        for (const bool stops : {true, false}) {
            Lab lab(every(100s));
            ScriptedDevice device;
            lab.bringUp(device);
            lab.pass(399s);
            stops ? lab.restart(1min) : lab.nms().liveness().startGracePeriod(lab.now);
            lab.pass(149s);
            QCOMPARE(lab.device(device.eid).state, fleet::State::Up);
            lab.pass(1s);
            QCOMPARE(lab.device(device.eid).state, fleet::State::Down);
        }
    }

    void ignoresAJumpOfTheWallClock()
    {
        Lab lab(every(100s));
        ScriptedDevice device;
        lab.bringUp(device);
        lab.now.wall += 1000h;
        lab.pass(1s);
        QCOMPARE(lab.device(device.eid).state, fleet::State::Up);
    }

    void judgesByHeartbeatOnlyTheDevicesThatSendOne()
    {
        fleet::Policy policy = every(1h);
        policy.subscription.heartbeatInterval = 60s;
        Lab lab(policy);
        simulation::Simulation& mesh =
            lab.simulate({.devices = 2}); // The second has the Cisco profile, with no heartbeat.
        lab.pass(30min);
        QCOMPARE(lab.count(fleet::State::Up), 2U);
        mesh.setPower(0, false, lab.now);
        mesh.setPower(1, false, lab.now);
        lab.pass(4min);
        QCOMPARE(lab.device(mesh.world().nodes[0].eid).state, fleet::State::Down);
        QCOMPARE(lab.device(mesh.world().nodes[1].eid).state, fleet::State::Up);
    }

    void bringsAChangedIntervalToDevicesWithoutAFalseDown()
    {
        Lab lab(every(60s));
        lab.simulate({.devices = 30});
        lab.pass(5min);
        const auto anyDown = [&] { return lab.count(fleet::State::Down) > 0; };
        for (const Seconds interval : {Seconds(1h), 20s}) {
            lab.nms().policy().subscription.interval = interval;
            QVERIFY(!lab.runUntil(anyDown, 150min));
            for (const fleet::Device& device : lab.nms().fleet().devices().all())
                QCOMPARE(device.reportInterval, interval);
        }
        QCOMPARE(lab.nms().counters().registrations, 30U);
    }

    void stopsSendingSettingsThatADeviceTurnsDown()
    {
        Lab lab(every(60s));
        ScriptedDevice device;
        lab.bringUp(device);
        lab.nms().policy().subscription.interval = 30s;
        const coap::Message request = lab.send(device.report()).at(0);
        lab.send(request.acknowledgement(coap::Code::Unauthorized).encode());
        QVERIFY(lab.send(device.report()).empty());
        QCOMPARE(lab.device(device.eid).reportInterval, 60s);
    }
};

MESHDECK_TEST(LivenessTest)

} // namespace meshdeck::test

#include "liveness_test.moc"
