#include "models/monitoring/pan_health.h"
#include "tests/support/engine_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class PanTest : public QObject {
    Q_OBJECT

    static std::int32_t learn(fleet::PanTable& table, const fleet::PanIdentity& told)
    {
        const fleet::Pan pan = table.resolve(told, nullptr).value();
        table.put(pan);
        return pan.number;
    }

    static api::Pan healthOfFirst(EngineFixture& fixture)
    {
        const fleet::Pan& pan = fixture.nms().fleet().pans().all().begin()->second;
        const auto usage = fixture.nms().airtime().usageOf(pan.number, fixture.now.running);
        return monitoring::healthOf({{pan, usage}}, fixture.nms().fleet().devices()).pans(0);
    }

private Q_SLOTS:
    void tellsNetworksWithOnePanIdApart()
    {
        fleet::PanTable table;
        QCOMPARE(learn(table, {7, "north"}), 7);
        QCOMPARE(learn(table, {7, "north", IpAddress::parse("2001:db8::1")}), 7);
        QCOMPARE(learn(table, {7, "south"}), 65'535);
        QCOMPARE(learn(table, {7, "north", IpAddress::parse("2001:db8::2")}), 65'534);
        VERIFY_CONTAINS(errorOf(table.findNamed("7")), "#7 (north), #65534 (north), #65535 (south)");
        QCOMPARE(table.findNamed("#7").value()->identity.network, "north");
        QCOMPARE(table.findNamed("65535").value()->identity.network, "south");
    }

    void checksItsSettings()
    {
        fleet::PanTable table;
        learn(table, {1});
        learn(table, {2});
        const fleet::Pan first = *table.find(1);
        table.put(table.edited(first, {{"name", "Harbour"}, {"budget", " 2,5"}, {"radio", "50K"}}).value());
        QCOMPARE(table.findNamed("harbour").value()->settings.budget, 2.5);
        QCOMPARE(table.edited(*table.find(1), {{"budget", ""}})->settings.budget, std::nullopt);
        VERIFY_CONTAINS(errorOf(table.edited(*table.find(2), {{"name", "HARBOUR"}})), "another PAN");
        VERIFY_CONTAINS(errorOf(table.edited(first, {{"name", "2"}})), "another PAN");
        VERIFY_CONTAINS(errorOf(table.edited(first, {{"budget", "nan"}})), "0.01 to 5,000");
        QVERIFY(!table.edited(first, {{"multicast", "2001:db8::1"}}));
    }

    void sendsMulticastToThePansOwnAddressBeforeThatOfTheSetting()
    {
        const auto routeTo = [](const char* group) { return fleet::MulticastRoute{IpAddress::parse(group).value()}; };
        const fleet::Policy policy{.multicast = {{std::nullopt, routeTo("ff03::1")}, {7, routeTo("ff03::2")}},
                                   .multicastOfPans = {{65'535, routeTo("ff03::3")}}};
        const auto groupOf = [&](std::int32_t id, std::int32_t number) {
            const fleet::Device device{.link = {.pan = id}, .pan = number, .endpoint = EngineFixture::somewhere};
            return policy.multicastOf(device, {}).value().address.toString();
        };
        QCOMPARE(groupOf(8, 8), "ff03::1");
        QCOMPARE(groupOf(7, 7), "ff03::2");
        QCOMPARE(groupOf(7, 65'535), "ff03::3");
    }

    void ranksRelaysByTheDevicesBehindThem()
    {
        EngineFixture fixture;
        const auto& nodes = fixture.simulate({.devices = 200, .model = "SIM-METER", .panSize = 200}).world().nodes;
        fixture.pass(1h);
        const std::vector<std::uint32_t> behind = simulation::countDescendants(nodes);
        for (std::size_t node = 0; node < nodes.size(); ++node)
            QCOMPARE(fixture.device(nodes[node].eid).behind, behind[node]);

        const auto busiest = static_cast<std::uint32_t>(std::ranges::max_element(behind) - behind.begin());
        const auto child =
            static_cast<std::size_t>(std::ranges::find(nodes, busiest, &simulation::Node::parent) - nodes.begin());
        for (const simulation::Node& node : nodes)
            fixture.nms().fleet().edit(node.eid).link.parents = node.eid == nodes[child].eid ? 2 : 1;
        const auto first = monitoring::relaysIn(101, fixture.nms().fleet().devices()).relays(0);
        QCOMPARE(first.eid(), nodes[busiest].eid.toStdString());
        QCOMPARE(first.without_other_parent(), behind[busiest] - behind[child] - 1);
    }

    void blamesNoRelayWhereAllReportTheSame()
    {
        EngineFixture fixture;
        const auto& nodes = fixture.simulate({.devices = 20, .model = "SIM-METER", .panSize = 20}).world().nodes;
        fixture.pass(10min);
        QVERIFY(!healthOfFirst(fixture).topology_unknown());
        for (const simulation::Node& node : nodes)
            fixture.nms().fleet().edit(node.eid).link = {.hops = 2, .rssi = -70, .parent = nodes[0].eid.interfaceId()};
        QVERIFY(healthOfFirst(fixture).topology_unknown());
        QVERIFY(monitoring::relaysIn(101, fixture.nms().fleet().devices()).relays().empty());
    }

    void measuresTheShareOfReportsThatArrive_data()
    {
        QTest::addColumn<double>("loss");
        QTest::newRow("none lost") << 0.0;
        QTest::newRow("a fifth lost") << 0.2;
    }

    void measuresTheShareOfReportsThatArrive()
    {
        QFETCH(const double, loss);
        EngineFixture fixture;
        fixture.simulate({.devices = 100, .model = "SIM-METER", .panSize = 100, .loss = loss, .lossIgnoresHops = true});
        fixture.pass(6h);
        QCOMPARE_LT(std::abs(healthOfFirst(fixture).report_success() - (1 - loss)), 0.01 + loss / 3);
    }

    void takesNoAnswerToAMulticastForAReport()
    {
        EngineFixture fixture;
        ScriptedDevice device;
        fixture.bringUp(device);
        const Seconds interval = fixture.device(device.eid).setup->reportInterval;
        for (int round = 0; round < 201; ++round) {
            fixture.pass(interval);
            fixture.send(device.report(csmp::TlvWriter().add(csmp::tlv::firmwareImageInfo, Bytes{0x08, 0x02}).take()));
            fixture.pass(interval);
            fixture.send(device.report());
        }
        QCOMPARE(fixture.nms().airtime().usageOf(fleet::unknownPan, fixture.now.running).reportSuccess.value(), 0.5);
    }
};

MESHDECK_TEST(PanTest)

} // namespace meshdeck::test

#include "pan_test.moc"
