#include "models/fleet/redirect_balancer.h"
#include "models/monitoring/fleet_monitor.h"
#include "models/protocol/csmp/tlvs.pb.h"
#include "tests/support/engine_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

/// CSMP as devices speak it, beyond the usual course of the draft.
class DeparturesTest : public QObject {
    Q_OBJECT

    static Bytes routeTo(const char* nextHop, std::uint32_t prefixLength)
    {
        csmp::IPRoute route;
        route.set_inetcidrroutepfxlen(prefixLength);
        route.set_inetcidrroutenexthop(std::string(asText(IpAddress::parse(nextHop).value().bytes)));
        return csmp::TlvWriter().add(route).take();
    }

    static Bytes joined(Bytes first, const Bytes& second)
    {
        append(first, second);
        return first;
    }

    static std::optional<Result<fleet::TlvReader::Reading>> readUptime(EngineFixture& fixture, Eui64 eid)
    {
        const auto reading = std::make_shared<std::optional<Result<fleet::TlvReader::Reading>>>();
        fixture.nms().reader().read(
            eid, std::array{csmp::tlv::uptime}, {}, fleet::operatorsQuestion,
            [reading](const auto& result, Now) { *reading = result; }, fixture.now);
        fixture.runUntil([&] { return reading->has_value(); }, 10min);
        return *reading;
    }

private Q_SLOTS:
    void getsBackDevicesWhoseSessionItHasForgotten_data()
    {
        QTest::addColumn<bool>("isRetired");
        QTest::newRow("removed and added") << false;
        QTest::newRow("retired and restored") << true;
    }

    void getsBackDevicesWhoseSessionItHasForgotten()
    {
        const QFETCH(bool, isRetired);
        EngineFixture fixture;
        const simulation::Simulation& mesh = fixture.simulate({.devices = 11});
        fixture.pass(5min);
        fleet::Fleet& fleet = fixture.nms().fleet();
        for (const simulation::Node& node : mesh.world().nodes) {
            if (isRetired) {
                fleet.setRetired(fleet.edit(node.eid), true);
                fleet.setRetired(fleet.edit(node.eid), false);
            } else {
                fleet.remove(node.eid);
                VERIFY_OK(fleet.add(node.eid));
            }
        }
        QCOMPARE(fixture.count(fleet::State::Unheard), 11U);
        fixture.pass(45min);
        QCOMPARE(fixture.count(fleet::State::Up), 11U);
    }

    void redirectsAnUnknownSessionAndThenAnswersItWithAnError()
    {
        EngineFixture fixture;
        ScriptedDevice device{.session = "forgotten"};
        fixture.nms().receive({EngineFixture::somewhere, IpAddress::parse("2001:db8::99").value(), device.report()},
                              fixture.now);
        const Datagram first = fixture.takeSent().at(0);
        const coap::Message redirect = coap::Message::decode(first.bytes).value();
        const auto tlvs = csmp::splitTlvs(redirect.payload).value();
        const auto request = csmp::readLast<csmp::NMSRedirectRequest>(tlvs, {6}).value();
        QCOMPARE(first.peer.port, 61628);
        QCOMPARE(request.url(), "coap://[2001:db8::99]:61628");
        QVERIFY(request.immediate());
        QCOMPARE(csmp::verify(redirect.payload, fixture.nms().signer().publicKey(), fixture.now.wall),
                 csmp::Verdict::Valid);
        QVERIFY(fixture.send(redirect.acknowledgement(coap::Code::NotFound).encode()).empty());
        QCOMPARE(fixture.nms().counters().unexpected, 0U);

        QVERIFY(fixture.send(device.report()).empty());
        fixture.pass(1min);
        fixture.nms().receive({EngineFixture::somewhere, {}, device.report()}, fixture.now);
        const Datagram second = fixture.takeSent().at(0);
        QCOMPARE(second.peer, EngineFixture::somewhere);
        QCOMPARE(coap::Message::decode(second.bytes)->code, coap::Code::NotFound);

        std::size_t answers = 0;
        for (int report = 0; report < 3600; ++report) {
            fixture.pass(1s);
            answers += fixture.send(device.report()).size();
        }
        QVERIFY(answers >= 2 && answers <= 12);
    }

    void takesOverAFleetWithoutAStorm()
    {
        EngineFixture fixture;
        const auto answersTo = [&](std::uint32_t networks) {
            fixture.pass(1h);
            std::size_t answers = 0;
            for (std::uint32_t number = 0; number < 5000; ++number) { // In ten seconds.
                const QString address = QString("2001:db8:%1:%2::%3").arg(networks).arg(number % networks).arg(number);
                answers +=
                    fixture.send(ScriptedDevice{.session = "old"}.report(), {IpAddress::parse(address).value(), 5})
                        .size();
                fixture.pass(2ms);
            }
            return answers;
        };
        const std::size_t inOnePan = answersTo(1);
        QVERIFY(inOnePan >= 20 && inOnePan <= 31);
        const std::size_t inAll = answersTo(5000);
        QVERIFY(inAll >= 2000 && inAll <= 2201);
    }

    void redirectsARegistrationOnlyIfTheProfileFollowsRedirects()
    {
        EngineFixture fixture({.admission = fleet::Admission::All, .redirect = "coap://[2001:db8::7]"});
        ScriptedDevice device;
        QCOMPARE(typesIn(fixture.send(device.registration()).at(0).payload).front(), csmp::tlv::sessionId.type);
        VERIFY_OK(fixture.nms().fleet().profiles().put({.name = "mine", .model = "TESTER", .followsRedirect = true}));
        const coap::Message answer = fixture.send(device.registration()).at(0);
        QCOMPARE(answer.code, coap::Code::Valid);
        QCOMPARE(typesIn(answer.payload), (QList<std::uint32_t>{6, 76, 77}));
    }

    void redirectsARegistrationAwayFromAServiceThatIsDrainedButNotForEver()
    {
        EngineFixture fixture;
        VERIFY_OK(fixture.nms().fleet().profiles().put({.name = "mine", .model = "TESTER", .followsRedirect = true}));
        fleet::RedirectBalancer balancer(fixture.nms().fleet(), fixture.nms().csmpClient(), fixture.nms().policy());
        balancer.follow({{{2, "coap://[2001:db8::2]"}}});
        fixture.nms().registrar().betterServiceFor = std::bind_front(&fleet::RedirectBalancer::takeAttempt, &balancer);
        ScriptedDevice device;
        QList<std::uint32_t> firstTlvs;
        for (int attempt = 0; attempt < 4; ++attempt) {
            fixture.nms().receive({EngineFixture::somewhere, {}, device.registration(), 1}, fixture.now);
            firstTlvs << typesIn(coap::Message::decode(fixture.takeSent().at(0).bytes)->payload).front();
        }
        QCOMPARE(firstTlvs, (QList<std::uint32_t>{6, 6, 6, 7}));
    }

    void speaksBelowBasePaths()
    {
        EngineFixture fixture({.admission = fleet::Admission::All, .basePath = "/nms/v1", .deviceBasePath = "/csmp"});
        const simulation::Simulation& mesh =
            fixture.simulate({.devices = 1, .managerBasePath = "/nms/v1", .deviceBasePath = "/csmp"});
        fixture.pass(1min);
        QCOMPARE(fixture.count(fleet::State::Up), 1U);
        QCOMPARE(readUptime(fixture, mesh.world().nodes.front().eid).value().value().values.size(), 1U);
        QCOMPARE(fixture.send(ScriptedDevice().registration()).at(0).code,
                 coap::Code::Valid); // Cisco's agent has none.
    }

    void writesAVendorTlvInTheLayoutOfTheDevicesProfile()
    {
        EngineFixture fixture;
        ScriptedDevice device;
        fixture.bringUp(device);
        const auto written = [&] {
            fixture.nms().csmpClient().postAll(
                device.eid, {hex("7f d9fd01 10 01 aa")}, 1, fleet::operatorsQuestion, [](const auto&, Now) {},
                fixture.now);
            fixture.pass(1min);
            return toHex(coap::Message::decode(fixture.takeSent().at(0).bytes)->payload);
        };
        QVERIFY(written().startsWith("7fd9fd011001aa"));
        VERIFY_OK(fixture.nms().fleet().profiles().put(
            {.name = "mine", .model = "TESTER", .vendorLayout = csmp::VendorLayout::Draft}));
        QVERIFY(written().startsWith("7f080103d9fd011001aa"));
    }

    void believesNoParentOfASampleProgram()
    {
        EngineFixture fixture;
        const simulation::Simulation& mesh =
            fixture.simulate({.devices = 1, .profile = simulation::Profile::SiliconLabs});
        fixture.pass(1min);
        QCOMPARE(fixture.device(mesh.world().nodes.front().eid).link.pan, 1234);
        QCOMPARE(fixture.device(mesh.world().nodes.front().eid).link.parent, 0U);
    }

    void readsADeviceThatIsSlowerThanTheTimeout()
    {
        EngineFixture fixture;
        const simulation::Simulation& mesh = fixture.simulate({.devices = 1, .answerDelay = 25s});
        fixture.pass(1min);
        VERIFY_OK(readUptime(fixture, mesh.world().nodes.front().eid).value());
    }

    void takesAnAnswerThatComesAfterTheLastAttempt()
    {
        EngineFixture fixture;
        const simulation::Simulation& mesh = fixture.simulate({.devices = 1, .answerDelay = 100s});
        const Eui64 eid = mesh.world().nodes.front().eid;
        fixture.pass(1min);
        VERIFY_CONTAINS(errorOf(readUptime(fixture, eid).value()), "did not answer");
        int answers = 0;
        fixture.nms().fleet().listen(fleet::ReportListener::Events,
                                     [&](const fleet::Device&, const fleet::Heard& heard) {
                                         answers += heard.kind == fleet::MessageKind::Answer ? 1 : 0;
                                     });
        fixture.pass(2min);
        QCOMPARE(answers, 1); // Not those to the earlier attempts (§3.1).
        VERIFY_OK(readUptime(fixture, eid).value());
    }

    void allowsTwiceTheDelayThatItAskedFor()
    {
        EngineFixture fixture;
        const simulation::Simulation& mesh = fixture.simulate({.devices = 20, .profile = simulation::Profile::Cisco});
        fixture.pass(1min);
        csmp::DescriptionRequest wanted;
        wanted.add_tlvid("22");
        int answered = 0;
        for (const simulation::Node& node : mesh.world().nodes) {
            VERIFY_OK(fixture.nms().csmpClient().send(
                {.eid = node.eid,
                 .message = coap::request({}, coap::Code::Post, "c", csmp::TlvWriter().add(wanted).take()),
                 .done = [&](const auto& answer, Now) { answered += answer ? 1 : 0; },
                 .attempts = 1,
                 .late = fleet::CsmpClient::Late{100s, {}, {csmp::tlv::uptime}}},
                fixture.now));
        }
        fixture.pass(5min);
        QCOMPARE(answered, 20);
    }

    void findsTheParentOnARouteWithAnyPrefix()
    {
        EngineFixture fixture;
        ScriptedDevice device;
        fixture.bringUp(device);
        fixture.send(device.report(joined(routeTo("fe80::5", 64), routeTo("fe80::6", 64))));
        QCOMPARE(fixture.device(device.eid).link.parent, 5U);
        fixture.send(device.report(joined(routeTo("fe80::5", 64), routeTo("fe80::7", 0))));
        QCOMPARE(fixture.device(device.eid).link.parent, 7U);
    }

    void recordsTheTrafficOfTheMeshInterface()
    {
        EngineFixture fixture;
        monitoring::Recorder recorder(fixture.nms().fleet());
        ScriptedDevice device;
        csmp::WPANStatus mesh;
        mesh.set_ifindex(1);
        device.accept(fixture.send(device.registration(csmp::TlvWriter().add(mesh).take())).at(0));
        for (std::uint32_t report = 1; report <= 2; ++report) {
            csmp::TlvWriter tlvs;
            for (const int interface : {1, 2}) {
                csmp::InterfaceMetrics metrics;
                metrics.set_ifindex(interface);
                metrics.set_ifinoctets(report * (interface == 1 ? 100 : 9000));
                tlvs.add(metrics);
            }
            fixture.send(device.report(tlvs.take()));
            fixture.pass(10s);
        }
        QCOMPARE(recorder.takeSamples().back().values[api::GetHistory::TRAFFIC_IN].sum, 100);
    }

    void readsAClockInIso8601_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<uint>("clock");
        QTest::newRow("UTC") << QByteArray("2027-01-15T08:00:00Z") << 1'800'000'000U;
        QTest::newRow("no zone") << QByteArray("2027-01-15T08:00:00") << 1'800'000'000U;
        QTest::newRow("offset") << QByteArray("2027-01-15T09:00:00.250+01:00") << 1'800'000'000U;
        QTest::newRow("basic format") << QByteArray("20270115T030000-0500") << 1'800'000'000U;
        QTest::newRow("nonsense") << QByteArray("soon") << 0U;
    }

    void readsAClockInIso8601()
    {
        const QFETCH(QByteArray, text);
        const QFETCH(uint, clock);
        csmp::CurrentTime time;
        time.set_iso8601(text.toStdString());
        csmp::ValueParser parser;
        QCOMPARE(fleet::DevicePayload::read(csmp::TlvWriter().add(time).bytes(), parser)->clock, clock);
    }

    void takesNoNoticeOrEventForAReport()
    {
        EngineFixture fixture;
        ScriptedDevice device;
        device.accept(fixture.send(device.registration()).at(0));
        for (const std::uint32_t type : {91U, 350U, 351U, 500U}) {
            fixture.send(device.report(csmp::TlvWriter().add({type}, hex("0801")).take()));
            QCOMPARE(fixture.device(device.eid).state, fleet::State::Registering);
        }
        QCOMPARE(fixture.nms().counters().reports, 0U);
    }

    void saysOnceWhyADeviceRejectsItsAnswers()
    {
        EngineFixture fixture;
        monitoring::FleetMonitor watch(fixture.nms().news(), {}, fixture.now);
        fixture.simulate(
            {.devices = 1, .profile = simulation::Profile::Cisco, .key = csmp::PrivateKey::generate().publicKey()});
        fixture.pass(10min);
        QCOMPARE(std::ranges::count_if(watch.log.takeChanges(),
                                       [](const api::Event& event) {
                                           return event.text().find("rejected") != std::string::npos &&
                                                  event.text().find("signature") != std::string::npos;
                                       }),
                 1);
    }

    void sendsNoSubscriptionAgainForLackOfHeartbeatFields()
    {
        EngineFixture fixture(
            {.admission = fleet::Admission::All,
             .subscription = {1min, {csmp::tlv::uptime, csmp::tlv::reportSubscribe}, 20s, {csmp::tlv::uptime}}});
        int requests = 0;
        fixture.onSent = [&](const Datagram& sent) {
            requests += coap::isRequest(coap::Message::decode(sent.bytes)->code) ? 1 : 0;
        };
        fixture.simulate({.devices = 1, .profile = simulation::Profile::Cisco});
        fixture.pass(1h);
        QCOMPARE(requests, 0);

        fixture.nms().policy().subscription.interval = 2min;
        fixture.pass(1h);
        QCOMPARE(requests, 1);
    }
};

MESHDECK_TEST(DeparturesTest)

} // namespace meshdeck::test

#include "departures_test.moc"
