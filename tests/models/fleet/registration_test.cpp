#include "models/protocol/csmp/tlvs.pb.h"
#include "tests/support/engine_fixture.h"
#include "tests/support/property.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class RegistrationTest : public QObject {
    Q_OBJECT

    using Types = QList<std::uint32_t>;

private Q_SLOTS:
    void answersWithSignedSettingsAndWaitsForTheFirstReport()
    {
        EngineFixture fixture;
        ScriptedDevice device{.messageId = 77};
        const coap::Message answer = fixture.send(device.registration()).at(0);
        QCOMPARE(answer.type, coap::Type::Acknowledgement);
        QCOMPARE(answer.code, coap::Code::Valid);
        QCOMPARE(answer.id, 77);
        QVERIFY(answer.token.empty());
        QCOMPARE(typesIn(answer.payload), (Types{7, 55, 55, 13, 76, 77}));
        QCOMPARE(csmp::verify(answer.payload, fixture.nms().signer().publicKey(), fixture.now.wall),
                 csmp::Verdict::Valid);
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Registering);

        device.accept(answer);
        QCOMPARE(device.session.size(), 16U);
        QVERIFY(fixture.send(device.report()).empty());
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Up);
        QCOMPARE(fixture.device(device.eid).runs().model, "TESTER");
    }

    void holdsTheAnswerUntilTheRegistrationIsStored()
    {
        EngineFixture fixture;
        fixture.nms().receive({EngineFixture::somewhere, {}, ScriptedDevice().registration()}, fixture.now);
        const fleet::DatagramOutbox outbox = fixture.nms().takeOutbox();
        QVERIFY(outbox.atOnce.empty());
        QCOMPARE(outbox.toSign.size(), 1U);
        QCOMPARE(fixture.nms().fleet().takeChanges().devices.size(), 1U);
    }

    void leavesOutWhatTheDeviceHasRight()
    {
        EngineFixture fixture({.admission = fleet::Admission::All, .subscription = {60s, {{22}, {23}}}});
        ScriptedDevice device;
        fixture.bringUp(device);
        const std::string session = "0712 0a10" + toHex(asBytes(device.session)).toStdString();
        const std::string groups = "3a04 0801 1001  3a04 0802 1001";
        const std::string subscription = "0d0a 083c 12023233 12023232"; // In another order.
        const auto answerTo = [&](const std::string& tlvs) {
            return typesIn(fixture.send(device.registration(hex(tlvs))).at(0).payload);
        };
        QCOMPARE(answerTo(session + groups + subscription), (Types{76, 77}));
        QCOMPARE(answerTo(groups + subscription), (Types{7, 76, 77}));
        QCOMPARE(answerTo("0704 0a025331" + groups + subscription), (Types{7, 76, 77}));
        QCOMPARE(answerTo(session + "3a04 0801 1001  3a04 0802 1009" + subscription), (Types{55, 76, 77}));
        QCOMPARE(answerTo(session + "3704 0801 1001  3704 0802 1001" + subscription), (Types{76, 77}));
        QCOMPARE(answerTo(session + groups + "0d0a 083d 12023233 12023232"), (Types{13, 76, 77}));
        QCOMPARE(answerTo(session + groups + "0d06 083c 12023233"), (Types{13, 76, 77}));
    }

    void refusesAStrangerAndAnswersItOnceAdmitted()
    {
        EngineFixture fixture{fleet::Policy()};
        ScriptedDevice device;
        fixture.send(device.registration());
        const coap::Message refusal = fixture.send(device.registration()).at(0);
        QCOMPARE(refusal.code, coap::Code::Forbidden);
        QVERIFY(refusal.payload.empty());
        QCOMPARE(fixture.nms().fleet().devices().size(), 0U);
        QCOMPARE(fixture.nms().waiting().all().size(), 1U);
        QCOMPARE(fixture.nms().waiting().all().front().attempts, 2U);

        VERIFY_OK(fixture.nms().admit(device.eid, fixture.now));
        const coap::Message answer = coap::Message::decode(fixture.takeSent().at(0).bytes).value();
        QCOMPARE(answer.code, coap::Code::Valid);
        QCOMPARE(answer.id, refusal.id);
        QVERIFY(fixture.nms().waiting().all().empty());
    }

    void boundsTheWaitingListAndKeepsThoseThatKeepAsking()
    {
        EngineFixture fixture{fleet::Policy()};
        ScriptedDevice persistent{.eid = {1}};
        for (std::uint64_t i = 0; i < 1500; ++i) {
            fixture.send(ScriptedDevice{.eid = {100 + i}}.registration());
            if (i % 400 == 0)
                fixture.send(persistent.registration());
        }
        QCOMPARE(fixture.nms().waiting().all().size(), fleet::WaitingList::capacity);
        QCOMPARE(fixture.nms().waiting().pushedOut(), 501U);
        QVERIFY(fixture.nms().waiting().holds(persistent.eid));
    }

    void takesARepeatedDatagramOnce()
    {
        EngineFixture fixture;
        ScriptedDevice device;
        const Bytes registration = device.registration();
        device.accept(fixture.send(registration).at(0));
        const Bytes report = device.report();
        fixture.send(report);
        fixture.send(report);
        ScriptedDevice again;
        again.accept(fixture.send(registration).at(0));
        QCOMPARE(again.session, device.session);
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Up);
        QCOMPARE(fixture.nms().fleet().takeChanges().journal.size(), 2U);
        QCOMPARE(fixture.nms().counters().repeated, 2U);
    }

    void tellsARebootFromARepeatThoughTheMessageIdIsTheSame()
    {
        EngineFixture fixture;
        ScriptedDevice device;
        fixture.bringUp(device);
        ScriptedDevice rebooted{.firmware = "2.0.0", .clock = device.clock + 5};
        fixture.send(rebooted.registration());
        QCOMPARE(fixture.nms().fleet().devices().size(), 1U);
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Registering);
        QCOMPARE(fixture.device(device.eid).runs().firmware, "2.0.0");
    }

    void followsANewAddressButNotALateReportFromTheOldOne()
    {
        EngineFixture fixture;
        ScriptedDevice device;
        fixture.bringUp(device);
        const Bytes late = device.report();
        const Endpoint moved{IpAddress::parse("2001:db8::2").value(), 1234};
        device.clock += 10;
        fixture.bringUp(device, moved);
        fixture.send(late);
        QCOMPARE(fixture.nms().fleet().devices().size(), 1U);
        QCOMPARE(fixture.device(device.eid).endpoint, moved);

        device.clock += 10;
        fixture.send(device.report());
        QCOMPARE(fixture.device(device.eid).endpoint, EngineFixture::somewhere);
    }

    void keepsDevicesAtOneAddressApart()
    {
        EngineFixture fixture;
        ScriptedDevice first{.eid = {1}};
        ScriptedDevice second{.eid = {2}};
        first.accept(fixture.send(first.registration()).at(0));
        second.accept(fixture.send(second.registration()).at(0));
        QVERIFY(first.session != second.session);
        fixture.send(first.report(hex("1902 2003")));
        QCOMPARE(fixture.device(first.eid).state, fleet::State::Up);
        QCOMPARE(fixture.device(first.eid).link.hops, 3);
        QCOMPARE(fixture.device(second.eid).state, fleet::State::Registering);
        QVERIFY(!fixture.device(second.eid).link.hops);
    }

    void takesNothingFromAReportWithoutItsSession()
    {
        EngineFixture fixture;
        ScriptedDevice device;
        fixture.send(device.registration());
        device.session = "S1";
        const std::string deviceId = "0214 0801 1210" + toHex(asBytes(device.eid.toStdString())).toStdString();
        QCOMPARE(typesIn(fixture.send(device.report()).at(0).payload), (Types{6, 76, 77}));
        QVERIFY(fixture.send(post(coap::Type::NonConfirmable, "c", hex(deviceId + "2c02 0800"))).empty());
        QVERIFY(fixture.send(post(coap::Type::NonConfirmable, "c", hex("16 05 08"))).empty());
        QCOMPARE(fixture.device(device.eid).state, fleet::State::Registering);
        QCOMPARE(fixture.nms().counters().unknownSession, 1U);
        QCOMPARE(fixture.nms().counters().malformed, 1U);
    }

    void forgetsTheSessionOfARemovedDevice()
    {
        EngineFixture fixture;
        ScriptedDevice first{.eid = {1}};
        ScriptedDevice second{.eid = {2}};
        fixture.bringUp(first);
        fixture.bringUp(second);
        fixture.nms().fleet().remove(first.eid);
        fixture.send(first.report());
        fixture.pass(24h);
        QCOMPARE(fixture.nms().counters().unknownSession, 1U);
        QCOMPARE(fixture.nms().fleet().devices().size(), 1U);
        QCOMPARE(fixture.device(second.eid).eid, second.eid);
    }

    void changesNothingOnAWrongRequest_data()
    {
        QTest::addColumn<Bytes>("datagram");
        QTest::addColumn<QString>("answer");
        const auto registration = [](const char* extra) { return ScriptedDevice().registration(hex(extra)); };
        QTest::newRow("not CoAP") << hex("ffff") << "";
        QTest::newRow("cut TLV") << registration("16 05 08") << "4.00 Bad Request";
        QTest::newRow("bad protobuf") << registration("16 01 08") << "4.00 Bad Request";
        QTest::newRow("no DeviceID") << post(coap::Type::Confirmable, "r", hex("1600")) << "4.00 Bad Request";
        QTest::newRow("short EID") << post(coap::Type::Confirmable, "r", hex("0204 12023030")) << "4.00 Bad Request";
        QTest::newRow("two EIDs") << registration("0212 1210 31313131313131313131313131313131") << "4.03 Forbidden";
        QTest::newRow("two sessions") << registration("0703 0a0131 0703 0a0132") << "4.04 Not Found";
        QTest::newRow("other path") << post(coap::Type::Confirmable, "x", {}) << "4.04 Not Found";
        QTest::newRow("GET") << hex("40010000 b172") << "4.05 Method Not Allowed";
        QTest::newRow("critical option") << hex("40020000 10 a172") << "4.02 Bad Option";
        QTest::newRow("ping") << hex("40000000") << "0.00 Empty";
        Bytes large = registration("e707 8820");
        large.resize(large.size() + 4104);
        QTest::newRow("too large") << large << "";
    }

    void changesNothingOnAWrongRequest()
    {
        QFETCH(Bytes, datagram);
        QFETCH(QString, answer);
        EngineFixture fixture;
        const auto answers = fixture.send(datagram);
        QCOMPARE(answers.empty() ? QString() : coap::codeText(answers.front().code), answer);
        QCOMPARE(fixture.nms().fleet().takeChanges().size(), 0U);
        const fleet::Counters& counters = fixture.nms().counters();
        QCOMPARE(counters.malformed + counters.refused + counters.unexpected, 1U);
    }

    void takesADamagedDatagramWholeOrNotAtAll()
    {
        EngineFixture fixture;
        QVERIFY(holds([&fixture](std::uint16_t position, std::uint8_t value, bool cut) {
            Bytes datagram = ScriptedDevice().registration(hex("1904 2003 3801"));
            datagram[position % datagram.size()] = value;
            datagram.resize(cut ? position % datagram.size() : datagram.size());
            const auto answers = fixture.send(datagram);
            const std::size_t changes = fixture.nms().fleet().takeChanges().size();
            RC_ASSERT((!answers.empty() && answers.front().code == coap::Code::Valid) || changes == 0U);
        }));
    }

    void addsAllListingsOrNone()
    {
        EngineFixture fixture;
        const std::array listings{fleet::Listing{{1}, "Good"}, fleet::Listing{{2}, "Bad", {"a,b"}}};
        VERIFY_CONTAINS(errorOf(fixture.nms().fleet().list(listings)), "0000000000000002");
        QCOMPARE(fixture.nms().fleet().devices().size(), 0U);
    }
};

MESHDECK_TEST(RegistrationTest)

} // namespace meshdeck::test

#include "registration_test.moc"
