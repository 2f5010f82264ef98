#include "tests/support/engine_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class RequestsTest : public QObject {
    Q_OBJECT

    using Reading = std::shared_ptr<std::optional<Result<fleet::TlvReader::Reading>>>;

    static Reading read(EngineFixture& fixture, Eui64 eid, const std::vector<csmp::TlvId>& ids)
    {
        auto reading = std::make_shared<Reading::element_type>();
        fixture.nms().reader().read(
            eid, ids, {}, fleet::operatorsQuestion, [reading](const auto& result, Now) { *reading = result; },
            fixture.now);
        return reading;
    }

private Q_SLOTS:
    void readsSeveralTlvsFromDevicesWithEitherSeparator()
    {
        EngineFixture fixture;
        const simulation::Simulation& mesh = fixture.simulate({.devices = 2});
        fixture.pass(1min);
        for (const simulation::Node& node : mesh.world().nodes) {
            const Reading reading = read(fixture, node.eid, {{22}, {12}, {999}, {11}});
            fixture.pass(10s);
            QList<std::uint32_t> types;
            for (const auto& value : reading->value().value().values)
                types << value.id.type;
            QCOMPARE(types, (QList<std::uint32_t>{22, 12, 12, 11}));
            QCOMPARE(reading->value()->missing.size(), 1U);
            QCOMPARE(reading->value()->missing.front().code, coap::Code::NotFound);
        }
    }

    void asksOnTheDevicePortOneRequestAtATimeWithoutAToken()
    {
        EngineFixture fixture;
        ScriptedDevice device;
        fixture.bringUp(device);
        const Reading first = read(fixture, device.eid, {{22}});
        const Reading second = read(fixture, device.eid, {{18}});
        const std::vector<Datagram> sent = fixture.takeSent();
        QCOMPARE(sent.size(), 1U);
        QCOMPARE(sent[0].peer.port, 61628);
        const coap::Message request = coap::Message::decode(sent[0].bytes).value();
        QCOMPARE(toHex(sent[0].bytes).remove(4, 4), "4001b163023232");
        QCOMPARE(fixture.send(request.acknowledgement(coap::Code::Content, hex("16020807")).encode()).size(), 1U);
        QCOMPARE(toHex(first->value().value().values.at(0).bytes), "0807");
        QVERIFY(!second->has_value());
    }

    void triesAgainUnderANewMessageIdAndThenGivesUp()
    {
        EngineFixture fixture;
        ScriptedDevice device;
        fixture.bringUp(device);
        const Reading reading = read(fixture, device.eid, {{22}});
        fixture.pass(30s);
        std::set<std::uint16_t> ids;
        for (const Datagram& datagram : fixture.takeSent())
            ids.insert(coap::Message::decode(datagram.bytes)->id);
        QCOMPARE(ids.size(), 3U);
        VERIFY_CONTAINS(errorOf(reading->value()), "did not answer at [2001:db8::1]:61628 after 3 attempts");
    }

    void takesNoAnswerFromAnotherAddress()
    {
        EngineFixture fixture;
        ScriptedDevice device;
        fixture.bringUp(device);
        const Reading reading = read(fixture, device.eid, {{22}});
        const coap::Message request = coap::Message::decode(fixture.takeSent().at(0).bytes).value();
        fixture.send(request.acknowledgement(coap::Code::Content).encode(),
                     {IpAddress::parse("2001:db8::9").value(), 61628});
        QVERIFY(!reading->has_value());
    }

    void noticesThatAnotherDeviceHasTakenOverTheAddress()
    {
        EngineFixture fixture;
        ScriptedDevice gone{.eid = {1}};
        ScriptedDevice successor{.eid = {2}};
        fixture.bringUp(gone);
        fixture.bringUp(successor);
        const Reading reading = read(fixture, gone.eid, {{22}});
        const coap::Message request = coap::Message::decode(fixture.takeSent().at(0).bytes).value();
        const Bytes identity = hex("0212 1210" + toHex(asBytes(successor.eid.toStdString())).toStdString());
        QVERIFY(fixture.send(request.acknowledgement(coap::Code::Content, identity).encode()).empty());
        VERIFY_CONTAINS(errorOf(reading->value()), "Another device, 0000000000000002");
    }

    void failsCleanlyIfTheDeviceIsUnheardOrRemoved()
    {
        EngineFixture fixture;
        VERIFY_OK(fixture.nms().fleet().add({5}));
        VERIFY_CONTAINS(errorOf(read(fixture, {5}, {{22}})->value()), "never registered");
        ScriptedDevice device;
        fixture.bringUp(device);
        const Reading reading = read(fixture, device.eid, {{22}});
        fixture.nms().fleet().remove(device.eid);
        fixture.pass(1min);
        VERIFY_CONTAINS(errorOf(reading->value()), "not in the inventory");
    }

    void choosesTheDevicePortByRule()
    {
        const auto portFor = [](const fleet::Policy& policy, const char* address) {
            return policy.serverOf({IpAddress::parse(address).value(), 5}).port;
        };
        QCOMPARE(portFor({}, "2001:db8::1"), 61628);
        QCOMPARE(portFor({}, "127.64.0.1"), 5);
        QCOMPARE(portFor({}, "::1"), 5);
        QCOMPARE(portFor({.ownPort = 9}, "::1"), 61628);
        QCOMPARE(portFor({.devicePort = {fleet::DevicePort::Rule::Source}}, "2001:db8::1"), 5);
        QCOMPARE(portFor({.devicePort = {fleet::DevicePort::Rule::Fixed, 7}}, "127.64.0.1"), 7);
    }
};

MESHDECK_TEST(RequestsTest)

} // namespace meshdeck::test

#include "requests_test.moc"
