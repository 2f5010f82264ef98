#include "models/monitoring/fleet_monitor.h"
#include "models/monitoring/pan_health.h"
#include "tests/support/engine_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class BorderRoutersTest : public QObject {
    Q_OBJECT

    static IpAddress addressOf(int node, int prefix = 1)
    {
        return IpAddress::parse(QString("2001:db8:%1::%2").arg(prefix).arg(node)).value();
    }

    static IpAddress addressFrom(Eui64 eid, int prefix)
    {
        Bytes bytes = toBytes(ByteView(addressOf(0, prefix).bytes).first(8));
        appendBigEndian(bytes, eid.interfaceId(), 8);
        return IpAddress::fromBytes(bytes).value();
    }

    /// Three devices whose addresses say nothing of their EIDs. 12 is behind 11, and 13 behind 12 or else 11.
    struct RouterFixture : EngineFixture {
        RouterFixture()
        {
            for (int node = 11; ScriptedDevice & one : devices) {
                one.eid = {0xAA00'0000'0000'0000 + static_cast<std::uint64_t>(node)};
                bringUp(one, {addressOf(node++), 61'628});
            }
        }
        [[nodiscard]] const fleet::Device& at(std::size_t index) const { return device(devices.at(index).eid); }
        std::int32_t report() { return nms().borderRouters().take(graph, now).value(); }
        /// RPLMetrics with 9 hops.
        void claimNineHops(std::size_t index)
        {
            const Bytes metrics = csmp::TlvWriter().add(csmp::tlv::rplMetrics, Bytes{0x20, 9}).take();
            send(devices.at(index).report(metrics), at(index).endpoint);
        }

        std::array<ScriptedDevice, 3> devices;
        fleet::RoutingGraph graph{{7, "north", addressOf(1)},
                                  {{addressOf(13), true, {addressOf(12), addressOf(11)}},
                                   {addressOf(1)},
                                   {addressOf(12), false, {addressOf(11)}},
                                   {addressOf(11), false, {addressOf(1)}}}};
    };

private Q_SLOTS:
    void placesDevicesAndRanksTheirRelays()
    {
        RouterFixture fixture;
        QCOMPARE(fixture.report(), 7);
        fixture.pass(2s);
        QCOMPARE(fixture.at(2).link.hops, 3);
        QVERIFY(fixture.at(2).isSleepy);
        QCOMPARE(fixture.nms().fleet().parentOf(fixture.at(2)), &fixture.at(1));
        const auto first = monitoring::relaysIn(7, fixture.nms().fleet().devices()).relays(0);
        QCOMPARE(first.behind(), 2U);
        QCOMPARE(first.without_other_parent(), 1U);

        std::ignore = fixture.nms().fleet().takeChanges();
        fixture.report();
        QCOMPARE(fixture.nms().fleet().takeChanges().size(), 0U);
    }

    void goesBeforeReportsUntilItIsOldOrDropsTheDevice()
    {
        RouterFixture fixture;
        fixture.report();
        fixture.claimNineHops(1);
        QCOMPARE(fixture.at(1).link.hops, 2);

        fixture.graph.nodes.erase(fixture.graph.nodes.begin());
        fixture.report();
        fixture.claimNineHops(2);
        QCOMPARE(fixture.at(2).link.hops, 9);

        fixture.pass(fleet::BorderRouters::graphLifetime + 1s);
        QVERIFY(!fixture.nms().borderRouters().statusOf(7)->isCurrent);
        fixture.claimNineHops(1);
        QCOMPARE(fixture.at(1).link.hops, 9);
    }

    void listsNodesThatNeverRegistered()
    {
        RouterFixture fixture;
        const Eui64 listed{0xBB00'0000'0000'0001};
        VERIFY_OK(fixture.nms().fleet().add(listed));
        fixture.graph.radios = {listed};
        fixture.graph.nodes.push_back({addressFrom(listed, 1), false, {addressOf(1)}});
        fixture.graph.nodes.push_back({addressOf(99), false, {addressOf(1)}});
        const auto& unregistered = fixture.nms().borderRouters().statusOf(fixture.report())->unregistered;
        QCOMPARE(unregistered.size(), 2U);
        QCOMPARE(unregistered[0].radio, listed);
        QCOMPARE(unregistered[1].radio, std::nullopt);
        QVERIFY(!fixture.device(listed).wasHeard());
    }

    void leavesADeviceInItsPanWhileAnotherStillHasARouteToIt()
    {
        RouterFixture fixture;
        fixture.report();
        const fleet::RoutingGraph other{{7, "south", addressOf(1, 2)},
                                        {{addressFrom(fixture.at(0).eid, 2), false, {addressOf(1, 2)}}}};
        const std::int32_t south = fixture.nms().borderRouters().take(other, fixture.now).value();
        QCOMPARE_NE(south, 7);
        QCOMPARE(fixture.at(0).pan, 7);
        QVERIFY(fixture.nms().borderRouters().statusOf(south)->unregistered.empty());
    }

    void givesNoHopsInALoopAndLogsANewParent()
    {
        RouterFixture fixture;
        monitoring::FleetMonitor monitor(fixture.nms().news(), {}, fixture.now);
        fixture.report();
        fixture.graph.nodes.back().parents = {addressOf(13)};
        fixture.report();
        QCOMPARE(fixture.at(0).link.hops, std::nullopt);
        const auto events = monitor.log.takeChanges();
        QCOMPARE(events.size(), 1U);
        QCOMPARE(events.front().kind(), api::Event::PARENT);
    }

    void waitsLongerForASleepyDevice()
    {
        RouterFixture fixture;
        fixture.report();
        fixture.takeSent();
        const auto ask = [&](std::size_t index) {
            VERIFY_OK(fixture.nms().csmpClient().send(
                {fixture.at(index).eid, fleet::requestFor(csmp::tlv::uptime), [](const Result<coap::Message>&, Now) {}},
                fixture.now));
            fixture.pass(1min);
        };
        ask(1);
        QCOMPARE(fixture.takeSent().size(), 3U);
        ask(2);
        QCOMPARE(fixture.takeSent().size(), 1U);
    }
};

MESHDECK_TEST(BorderRoutersTest)

} // namespace meshdeck::test

#include "border_routers_test.moc"
