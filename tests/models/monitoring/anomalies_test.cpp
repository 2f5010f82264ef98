#include "models/base/text.h"
#include "models/monitoring/fleet_monitor.h"
#include "models/protocol/csmp/tlvs.pb.h"
#include "tests/support/engine_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class AnomaliesTest : public QObject {
    Q_OBJECT

    struct Monitored : EngineFixture {
        Monitored()
        {
            alsoAdvance = [this](Now then) { return monitor.advance(then); };
        }

        /// One line for each time that an anomaly has been raised or cleared since the last call.
        QStringList takeAlerts()
        {
            QStringList lines;
            for (const api::Event& alert : monitor.log.takeAlerts()) {
                if (alert.kind() == api::Event::ANOMALY)
                    lines << toText(alert.subject()) + (alert.has_cleared_ms() ? " cleared" : "");
            }
            return lines;
        }

        monitoring::FleetMonitor monitor{nms().news(), {}, now};
    };

    static constexpr Endpoint elsewhere{{{0x20, 0x01, 0x0D, 0xB8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2}}, 40'000};

    static Bytes routeVia(Eui64 parent)
    {
        Bytes address{0xFE, 0x80, 0, 0, 0, 0, 0, 0};
        appendBigEndian(address, parent.interfaceId(), 8);
        csmp::IPRoute route;
        route.set_inetcidrroutenexthop(std::string(asText(address)));
        return csmp::TlvWriter().add(route).take();
    }

    static Bytes claimOf(std::uint32_t seconds)
    {
        csmp::ReportSubscribe claim;
        claim.set_interval(seconds);
        return csmp::TlvWriter().add(claim).take();
    }

private Q_SLOTS:
    void raisesOneAlarmForTwoDevicesWithOneEid()
    {
        Monitored fixture;
        ScriptedDevice one;
        ScriptedDevice twin;
        fixture.bringUp(one);
        fixture.bringUp(twin, elsewhere);
        for (int round = 0; round < 20; ++round) {
            fixture.send(one.report());
            fixture.send(twin.report(), elsewhere);
            fixture.pass(15min);
        }
        QCOMPARE(fixture.takeAlerts(), {"duplicate_eid"});

        for (int round = 0; round < 6; ++round) {
            fixture.send(one.report());
            fixture.pass(15min);
        }
        QCOMPARE(fixture.takeAlerts(), {"duplicate_eid cleared"});
    }

    void takesADeviceThatMovesBackAndForthForOne()
    {
        Monitored fixture;
        ScriptedDevice device;
        for (int round = 0; round < 6; ++round) {
            fixture.bringUp(device, round % 2 == 0 ? EngineFixture::somewhere : elsewhere);
            fixture.pass(15min);
        }
        QCOMPARE(fixture.takeAlerts(), QStringList());
    }

    void raisesOneAlarmForALoopThatAllItsMembersConfirm()
    {
        Monitored fixture;
        std::array<ScriptedDevice, 4> devices{{{.eid = {1}}, {.eid = {2}}, {.eid = {3}}, {.eid = {4}}}};
        for (ScriptedDevice& device : devices)
            fixture.bringUp(device);
        const auto reportParents = [&](std::array<std::uint64_t, 4> parents) {
            for (std::size_t index = 0; index < devices.size(); ++index)
                fixture.send(devices[index].report(routeVia({parents[index]})));
            fixture.pass(15min);
        };
        reportParents({2, 3, 1, 1});
        reportParents({2, 3, 99, 1});
        QCOMPARE(fixture.takeAlerts(), QStringList());

        for (int round = 0; round < 5; ++round)
            reportParents({2, 3, 1, 1});
        QCOMPARE(fixture.takeAlerts(), {"routing_loop"});
        QCOMPARE(fixture.monitor.log.open().begin()->second.devices(), 3U);
        reportParents({2, 3, 99, 1});
        QCOMPARE(fixture.takeAlerts(), {"routing_loop cleared"});
    }

    void doesNotBelieveAnAbsurdInterval()
    {
        Monitored fixture;
        ScriptedDevice device;
        fixture.bringUp(device);
        for (int round = 0; round < 3; ++round)
            fixture.send(device.report(claimOf(UINT32_MAX)));
        fixture.pass(61min);
        QCOMPARE(fixture.takeAlerts(), {"report_interval"});
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Down);

        fixture.send(device.report(claimOf(900)));
        QCOMPARE(fixture.takeAlerts(), {"report_interval cleared"});
    }

    void leavesAnImpossibleValueOut()
    {
        Monitored fixture;
        ScriptedDevice device;
        fixture.bringUp(device);
        for (const std::int32_t rssi : {-70, INT32_MIN, 500}) {
            csmp::IPRouteRPLMetrics metrics;
            metrics.set_rssiforward(rssi);
            metrics.set_hops(2);
            fixture.send(device.report(csmp::TlvWriter().add(metrics).take()));
        }
        QCOMPARE(fixture.device(device.eid).link.rssi, -70);
        const std::vector<monitoring::Sample> samples = fixture.monitor.recorder.takeSamples();
        QCOMPARE(samples.back().values[api::GetHistory::SIGNAL].weight, 0);
        QCOMPARE(samples.back().values[api::GetHistory::HOPS].sum, 2);

        const std::vector<api::Event> events = fixture.monitor.log.takeChanges();
        QCOMPARE(std::ranges::count(events, api::Event::ANOMALY, &api::Event::kind), 1);
        VERIFY_CONTAINS(toText(events.back().text()), "rssiForward as -2147483648");
    }
};

MESHDECK_TEST(AnomaliesTest)

} // namespace meshdeck::test

#include "anomalies_test.moc"
