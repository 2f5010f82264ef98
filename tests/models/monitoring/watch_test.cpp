#include "models/base/text.h"
#include "models/monitoring/mesh.h"
#include "models/protocol/csmp/tlvs.pb.h"
#include "models/store/history_tables.h"
#include "models/store/inventory_tables.h"
#include "models/store/monitoring_tables.h"
#include "tests/support/monitor_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class WatchTest : public QObject {
    Q_OBJECT

    static Bytes counters(std::uint32_t uptime, std::uint32_t octets)
    {
        csmp::Uptime time;
        time.set_sysuptime(uptime);
        csmp::InterfaceMetrics metrics;
        metrics.set_ifinoctets(octets);
        return csmp::TlvWriter().add(time).add(metrics).take();
    }

private Q_SLOTS:
    void makesOneIncidentOfARelayWith300Descendants_data()
    {
        QTest::addColumn<double>("loss");
        QTest::addColumn<bool>("restarts");
        QTest::newRow("plain") << 0.0 << false;
        QTest::newRow("with loss") << 0.03 << false;
        QTest::newRow("with restarts") << 0.0 << true;
    }

    void makesOneIncidentOfARelayWith300Descendants()
    {
        QFETCH(double, loss);
        QFETCH(bool, restarts);
        MonitorFixture fixture;
        simulation::Simulation& mesh = fixture.simulate({.devices = 1500,
                                                         .profile = simulation::Profile::Draft,
                                                         .panSize = 1500,
                                                         .loss = loss,
                                                         .lossIgnoresHops = true});
        const std::vector<std::uint32_t> behind = simulation::countDescendants(mesh.world().nodes);
        const auto relay = static_cast<std::uint32_t>(
            std::ranges::min_element(behind, {}, [](std::uint32_t count) { return count - 300; }) - behind.begin());
        QCOMPARE_GE(behind[relay], 300U);
        fixture.pass(1h);
        mesh.setPower(relay, false, fixture.now);
        for (int step = 0; step < 12; ++step) {
            fixture.pass(10min);
            if (restarts && step % 4 == 0) {
                fixture.restart(1s);
                fixture.begin();
            }
        }
        const auto open = fixture.events(api::Event::OUTAGE);
        QCOMPARE(open.events_size(), 1);
        QCOMPARE(open.events(0).eid(), mesh.world().nodes[relay].eid.toStdString());
        QCOMPARE(open.events(0).devices(), behind[relay] + 1);
        QCOMPARE(open.events(0).severity(), api::Event::CRITICAL);
        QCOMPARE(open.open_alarms(), 1U);

        mesh.setPower(relay, true, fixture.now);
        fixture.pass(70min);
        const auto over = fixture.events(api::Event::OUTAGE);
        QCOMPARE(over.events_size(), 1);
        QVERIFY(over.events(0).has_cleared_ms());
    }

    void blamesADeviceThatStaysDownAfterItsRelayIsBack()
    {
        MonitorFixture fixture;
        simulation::Simulation& mesh = fixture.simulate({.devices = 60, .panSize = 60});
        const auto& nodes = mesh.world().nodes;
        const auto leaf =
            std::ranges::find_if(nodes, [](const auto& node) { return node.children == 0 && node.parent; });
        fixture.pass(1h);
        mesh.setPower(*leaf->parent, false, fixture.now);
        mesh.setPower(static_cast<std::uint32_t>(leaf - nodes.begin()), false, fixture.now);
        fixture.pass(2h);
        mesh.setPower(*leaf->parent, true, fixture.now);
        fixture.pass(2h);
        const auto outages = fixture.events(api::Event::OUTAGE);
        QCOMPARE(outages.events_size(), 2);
        QCOMPARE(outages.open_alarms(), 1U);
        QCOMPARE(outages.events(0).text(), leaf->eid.toStdString() + " is down.");

        fixture.nms().fleet().setRetired(fixture.nms().fleet().edit(leaf->eid), true);
        mesh.setPower(static_cast<std::uint32_t>(leaf - nodes.begin()), true, fixture.now);
        fixture.pass(1h);
        QCOMPARE(fixture.events(api::Event::OUTAGE).open_alarms(), 0U);
        QVERIFY(!fixture.device(leaf->eid).wasHeard());
    }

    void blamesTheBorderRouterOfASilentPan()
    {
        MonitorFixture fixture;
        simulation::Simulation& mesh = fixture.simulate({.devices = 200, .panSize = 100});
        fixture.pass(1h);
        for (std::uint32_t device = 0; device < 100; ++device)
            mesh.setPower(device, false, fixture.now);
        fixture.pass(2h);
        const auto outages = fixture.events(api::Event::OUTAGE);
        QCOMPARE(outages.events_size(), 1);
        QCOMPARE(outages.events(0).text(), "PAN 101 is silent, with 100 devices. Check its border router.");
    }

    void tellsOfRebootsParentsAndRefusals()
    {
        MonitorFixture fixture;
        simulation::Simulation& mesh = fixture.simulate({.devices = 30, .panSize = 30});
        fixture.pass(1h);
        mesh.setPower(28, true, fixture.now);
        mesh.setParent(29, mesh.world().nodes[29].parent == 0U ? 1 : 0);
        fixture.nms().policy().admission = fleet::Admission::Inventory;
        ScriptedDevice stranger;
        fixture.send(stranger.registration());
        fixture.send(stranger.registration());
        fixture.pass(1h);
        for (const auto kind : {api::Event::REBOOT, api::Event::PARENT, api::Event::REFUSED})
            QCOMPARE(fixture.events(kind).events_size(), 1);
        QCOMPARE(fixture.events(api::Event::STATE).events_size(), 31);

        const api::GetMesh::Reply tree = monitoring::meshOf(fixture.nms().fleet().devices(), 101);
        QCOMPARE(tree.nodes_size(), 30);
        for (const simulation::Node& node : mesh.world().nodes) {
            const auto& listed = *std::ranges::find(tree.nodes(), node.eid.toStdString(), &api::GetMesh::Node::eid);
            QCOMPARE(listed.has_parent() ? tree.nodes(static_cast<int>(listed.parent())).eid() : "",
                     node.parent ? mesh.world().nodes[*node.parent].eid.toStdString() : "");
        }
    }

    void raisesAThresholdOnlyAfterTwoReportsAndClearsItSo()
    {
        MonitorFixture fixture;
        VERIFY_OK(fixture.watch->thresholds.setRules({{"far", "hops>3"}}, fixture.now));
        ScriptedDevice device;
        fixture.bringUp(device);
        QString open;
        for (const char hops : std::string("515551511")) {
            fixture.send(device.report({0x19, 2, 0x20, static_cast<std::uint8_t>(hops - '0')}));
            open += QString::number(fixture.events(api::Event::THRESHOLD).open_alarms());
        }
        QCOMPARE(open, "000111110");
    }

    void makesOneAlarmOfARuleThatManyMatch()
    {
        MonitorFixture fixture;
        VERIFY_OK(fixture.watch->thresholds.setRules({{"far", "hops>3"}}, fixture.now));
        VERIFY_OK(store::saveFilter(fixture.database, store::FilterUse::AlarmRule, "far", "hops>3"));
        std::vector<ScriptedDevice> devices(300);
        for (std::uint64_t eid = 0; ScriptedDevice & device : devices) {
            device.eid = {++eid};
            fixture.bringUp(device);
        }
        const auto reportHops = [&](std::size_t count, std::uint8_t hops) {
            for (std::size_t report = 0; report < 2 * count; ++report)
                fixture.send(devices[report % count].report({0x19, 2, 0x20, hops}));
            fixture.pass(20s);
        };
        reportHops(300, 5);
        fixture.restart(1s);
        fixture.begin();
        fixture.pass(20s);
        const auto& open = fixture.watch->log.open();
        QCOMPARE(open.size(), 1U);
        QCOMPARE(open.begin()->second.text(), "far: 300 devices match hops>3.");
        QCOMPARE(open.begin()->second.filter(), "hops>3");

        reportHops(297, 1);
        QCOMPARE(open.size(), 3U);
        reportHops(300, 1);
        QCOMPARE(open.size(), 0U);
    }

    void raisesAnOutageHoweverManyOtherAlarmsAreOpen()
    {
        const Now now;
        events::EventLog log({}, 0);
        const auto raise = [&](api::Event::Kind kind, std::optional<Eui64> eid) {
            return log.raise(events::eventOf(kind, Phrase::verbatim("alarm"), eid), now) != 0;
        };
        for (const auto kind : {api::Event::THRESHOLD, api::Event::OUTAGE}) {
            std::uint64_t raised = 0;
            while (raise(kind, Eui64{raised + 1}))
                ++raised;
            QCOMPARE(raised, kind == api::Event::OUTAGE ? 20'000U : 5000U);
            VERIFY_CONTAINS(toText(log.open().rbegin()->second.text()), "Further devices raise none");
        }
        QVERIFY(raise(api::Event::OUTAGE, std::nullopt)); // A silent PAN.

        for (std::uint64_t id = 1; id <= 1000; ++id)
            log.clear(id, now);
        QVERIFY(!log.findOpen(api::Event::SERVICE, "full THRESHOLD"));
        QVERIFY(log.findOpen(api::Event::SERVICE, "full OUTAGE"));
    }

    void countsTheEventsThatItLeavesOut()
    {
        MonitorFixture fixture;
        for (std::uint64_t eid = 1; eid <= events::EventLog::maxNotes + 7; ++eid)
            fixture.send(ScriptedDevice{.eid = {eid}}.registration());
        fixture.pass(11s);
        VERIFY_CONTAINS(toText(fixture.events(api::Event::SERVICE).events(0).text()), "7 events were left out");
    }

    void makesNoSpikeOfAWrapOrAReboot()
    {
        MonitorFixture fixture(true);
        ScriptedDevice device;
        fixture.bringUp(device);
        const std::vector<std::pair<std::uint32_t, std::uint32_t>> reports{{1000, 4'294'960'000},
                                                                           {1060, 4'294'966'000},
                                                                           {1120, 4704},
                                                                           {1180, 10'704}, // It wraps,
                                                                           {20, 90'000},
                                                                           {80, 96'000}, // reboots,
                                                                           {140, 5},
                                                                           {200, 6005}}; // and resets the counter.
        for (const auto& [uptime, octets] : reports) {
            fixture.send(device.report(counters(uptime, octets)));
            fixture.pass(1min);
        }
        for (const Seconds step : {10s, 900s}) {
            const store::HistoryRange range{
                .metric = api::GetHistory::TRAFFIC_IN, .to = fixture.now.wall, .step = step};
            const auto key = static_cast<std::int64_t>(device.eid.value);
            const history::Series curve = store::HistoryReader::open(fixture.database, range)->read(key).value();
            QCOMPARE(curve.size(), step == 10s ? 5U : 1U);
            for (const history::Point& point : curve)
                QCOMPARE(point.maximum(), 100.0);
        }
        QCOMPARE(fixture.events(api::Event::REBOOT).events_size(), 1);
    }

    void givesTheMedianAndSpreadOfAGroup()
    {
        std::vector<history::Series> curves;
        for (std::int64_t value = 0; value <= 100; value += 10)
            curves.push_back({{.time = 0, .sum = value}, {.time = 10, .sum = value}});
        api::GetHistory::Reply reply;
        monitoring::writeSpread(reply, curves, 1min);
        QCOMPARE(reply.series(0).points_size(), 1);
        QCOMPARE(std::tuple(reply.series(0).points(0).value(), reply.series(1).points(0).value(),
                            reply.series(2).points(0).value()),
                 std::tuple(50.0, 10.0, 90.0));
    }
};

MESHDECK_TEST(WatchTest)

} // namespace meshdeck::test

#include "watch_test.moc"
