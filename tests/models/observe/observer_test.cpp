#include "models/keyring/group_material.h"
#include "models/protocol/coap/block.h"
#include "tests/support/endpoint_fixture.h"
#include "tests/support/hex.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class ObserverTest : public QObject {
    Q_OBJECT

    using Option = coap::OptionNumber;

    /// ph_req is GET /r, last_notif is 2.05 "1234" with Observe 10, and the token is 7b.
    static constexpr const char* draftData =
        "a3 01 44 01605172 02 48 45610aff31323334 03 86 01 417b d90104440a000002 191633 d9010444ef010203 19f0b0";
    static constexpr const char* laterData = "a2 00 83 8220440a000002 832044ef01020319f0b0 417b 02 48 45610aff31323334";

    struct Scene : EndpointFixture {
        explicit Scene(const std::function<void(api::ObservationPlan&)>& change = {})
        {
            api::Observation wanted;
            wanted.mutable_plan()->set_uri("coap://10.0.0.2/r");
            if (change)
                change(*wanted.mutable_plan());
            observers.start(wanted, now).value();
            pass(1ms);
            asked = toServers();
        }

        void inform(const QString& hex)
        {
            answer(asked.at(0), coap::Message{.code = coap::Code::ServiceUnavailable, .payload = bytesOfHex(hex)}.set(
                                    Option::ContentFormat, 65001));
        }

        void multicast(coap::Message message, const Bytes& token = {0x7B}, std::uint16_t port = 5683)
        {
            message.type = coap::Type::NonConfirmable;
            message.token = token;
            demux.receive(observe::GroupMembership(*transport.joined.begin()),
                          {{IpAddress::v4(0x0A000002), port}, {}, message.encode()}, now);
            pass(1ms);
        }

        /// Runs until it asks something.
        std::size_t awaitRequest(Duration most)
        {
            for (asked.clear(); asked.empty() && most > 0s; most -= 100ms) {
                pass(100ms);
                asked = toServers();
            }
            return asked.size();
        }

        [[nodiscard]] const api::Observation& record() const { return observationLog.at(1); }
        [[nodiscard]] QString value() const { return toText(record().last().payload()); }
        QString news()
        {
            QStringList texts;
            for (const auto& [id, notice] : observationLog.takeChanges().notices)
                texts << toText(notice.text());
            return texts.join('\n');
        }

        std::vector<coap::AddressedMessage> asked;
    };

    static coap::Message note(std::uint32_t number, std::string_view text)
    {
        return coap::Message{.code = coap::Code::Content, .payload = bytesOfText(text)}.set(Option::Observe, number);
    }

private Q_SLOTS:
    void ordersUnicastNotificationsAndRegistersAgainWhenStale()
    {
        Scene scene;
        const coap::AddressedMessage first = scene.asked.at(0);
        for (const std::uint32_t number : {0xFFFFFEU, 0xFFFFFFU, 2U, 1U})
            scene.answer(first, note(number, std::to_string(number)));
        QCOMPARE(scene.value(), "2");
        QCOMPARE(scene.record().missed(), 2);
        QCOMPARE(scene.record().rejected(), 1);
        QCOMPARE(scene.awaitRequest(64s), 0);
        QCOMPARE(scene.awaitRequest(12s), 1);
        QCOMPARE(scene.asked[0].message.token, first.message.token);
        scene.answer(scene.asked[0], note(0, "restarted"));
        QCOMPARE(scene.value(), "restarted");

        scene.observers.control(1, api::ControlObservations::CANCEL, scene.now);
        QCOMPARE(scene.awaitRequest(1s), 1);
        QCOMPARE(scene.asked[0].message.unsignedValue(Option::Observe), 1U);
    }

    void neverJoinsTheBlocksOfTwoValues()
    {
        Scene scene;
        const Bytes before(40, 'a');
        const Bytes after(40, 'b');
        scene.server = [&](const coap::AddressedMessage& request) {
            return coap::withBlockOf(after, request.message, request.message.response(coap::Code::Content), 0);
        };
        scene.answer(scene.asked.at(0), coap::withBlockOf(before, {}, note(1, ""), 0));
        scene.pass(1s);
        QCOMPARE(scene.value(), QString(40, 'b'));
        QCOMPARE(scene.record().accepted(), 1);
    }

    void joinsByEitherEncodingAndRejectsWhatIsNotOfTheGroup()
    {
        for (const char* data : {draftData, laterData}) {
            QCOMPARE(observe::Informative::decode(bytesOfHex(data))->encode(), bytesOfHex(data));
            Scene scene;
            scene.inform(data);
            QCOMPARE(scene.value(), "1234");
            QCOMPARE(scene.transport.joined.begin()->group.toString(), "239.1.2.3:61616");
            scene.multicast(note(9, "stale"));
            scene.multicast(note(12, "token"), {0x7C});
            scene.multicast(note(12, "source"), {0x7B}, 5684);
            scene.multicast({.code = coap::Code::ServiceUnavailable}, {0x7B}, 5684);
            const QString log = scene.news();
            for (const char* reason : {"9 is not after 10", "token is 7c", "comes from 10.0.0.2:5684"})
                VERIFY_CONTAINS(log, reason);
            QCOMPARE(scene.value(), "1234");
            scene.multicast(note(11, "5678"));
            scene.multicast(note(11, "again"));
            QCOMPARE(scene.value(), "5678");
            QVERIFY(scene.record().last().multicast());

            scene.multicast({.code = coap::Code::ServiceUnavailable});
            QVERIFY(scene.transport.joined.empty());
            QCOMPARE(scene.awaitRequest(6s), 1);
        }
    }

    void rejectsABadInformativeResponse()
    {
        const QString good = draftData;
        for (const auto& [data, reason] : std::initializer_list<std::pair<QString, const char*>>{
                 {QString(good).replace("ef010203", "0a010203"), "not multicast"},
                 {QString(good).replace("ef010203", "e00000bb"), "link-local"},
                 {QString(good).replace("0a000002", "ef000002"), "cannot come from"},
                 {QString(good).replace("86 01", "86 02"), "not for UDP"},
                 {QString(good).replace("01605172", "01605173"), "another resource"},
                 {QString(good).replace("44 01605172", "46 016051724178"), "another resource, /r?x"},
                 {QString(good).replace("44 01605172", "46 01605172ff78"), "another body"},
                 {QString(good).replace("01605172", "45605172"), "ph_req"},
                 {QString(good).replace("02 48", "09 48"), "last_notif"},
                 {good + "00", "more bytes"},
                 {"80", "no CBOR map"},
                 {good.chopped(2), "well-formed"}}) {
            Scene scene;
            scene.inform(data);
            VERIFY_CONTAINS(toText(scene.record().problem()), reason);
            QVERIFY(scene.transport.joined.empty() && !scene.record().has_last());
        }
    }

    void followsAServerThatHasStartedAgainWithTheSameToken()
    {
        Scene scene;
        scene.inform(draftData);
        scene.multicast(note(500, "before"));
        QCOMPARE(scene.awaitRequest(80s), 1);
        scene.inform(draftData);
        scene.multicast(note(11, "after"));
        QCOMPARE(scene.value(), "after");

        QCOMPARE(scene.awaitRequest(80s), 1);
        scene.multicast(note(12, "overtakes"));
        scene.inform(draftData);
        QCOMPARE(scene.value(), "overtakes");
    }

    void confirmsWithTheStatedChanceWithinTheLeisure()
    {
        Scene scene;
        scene.inform(QString(draftData).replace("48 45610aff", "49 45610ac0ff"));
        QCOMPARE(scene.awaitRequest(10s), 0); // The divider in last_notif does not count.
        int confirmations = 0;
        for (std::uint32_t number = 11; number < 411; ++number) {
            scene.multicast(note(number, "v").set(Option{18}, 2));
            scene.pass(5s);
            for (const coap::AddressedMessage& addressed : scene.toServers()) {
                ++confirmations;
                QCOMPARE(addressed.message.encode()[0] >> 4, 5);
                QCOMPARE(addressed.message.options, (std::vector<coap::Option>{{Option::Observe, {}},
                                                                               {Option::UriPath, {'r'}},
                                                                               {Option{18}, {}},
                                                                               {Option::NoResponse, {26}}}));
            }
        }
        QVERIFY2(confirmations > 75 && confirmations < 125, qPrintable(QString::number(confirmations)));
    }

    void verifiesProtectedDataThatIsHandedOver()
    {
        EndpointFixture server;
        const api::Credential keys = keyring::newGroup("lamps", -7, server.client.random()).value();
        VERIFY_OK(server.keyring.put(keys));
        server.transport.endpoint.address = IpAddress::v4(0x0A000002);
        api::Publish request;
        request.set_path("r");
        request.set_threshold(0);
        request.set_group("239.1.2.3");
        request.set_oscore_group("lamps");
        for (const char* text : {"first", "second", "third"}) {
            request.set_text(text);
            VERIFY_OK(server.publisher.publish(request, server.now));
            server.pass(4s);
            if (server.transport.sent.empty())
                m_data = server.observationLog.at(1).group().data();
        }
        const auto handOver = [&](api::ObservationPlan& plan) { plan.set_group_data(m_data); };
        VERIFY_CONTAINS(toText(Scene(handOver).record().problem()), "Import its file");

        Scene scene;
        scene.observers.control(1, api::ControlObservations::CANCEL, scene.now);
        VERIFY_OK(scene.keyring.put(keyring::readGroupFile(keyring::groupFileOf(keys)).value()));
        handOver(*scene.observationLog.edit(1).mutable_plan());
        scene.observers.control(1, api::ControlObservations::RESUME, scene.now);
        scene.pass(1s);
        QCOMPARE(scene.value(), "first");
        const Bytes token = server.transport.sent.at(1).token;
        coap::Message forged = server.transport.sent[1];
        forged.payload[0] ^= 1U;
        for (const coap::Message& message : {note(99, "plain"),
                                             forged,
                                             server.transport.sent[1],
                                             coap::Message(server.transport.sent[0]).set(Option::Observe, 99),
                                             {.code = coap::Code::ServiceUnavailable}})
            scene.multicast(message, token);
        QCOMPARE(scene.value(), "third");
        QCOMPARE(scene.record().rejected(), 4);
        server.publisher.control(1, api::ControlObservations::REMOVE, server.now);
        scene.multicast(server.transport.sent.back(), token);
        QVERIFY(scene.transport.joined.empty());
    }

    void boundsJoinedGroupsAndFloods()
    {
        Scene scene;
        scene.inform(draftData);
        scene.news();
        for (std::uint16_t port = 1; port < 500; ++port)
            scene.multicast(note(12, "x"), {0x7B}, port);
        QCOMPARE(scene.record().rejected(), 499);
        QCOMPARE(scene.news().count('\n'), 11);

        std::vector<Result<observe::MulticastDemux::Place>> places;
        places.reserve(observe::MulticastDemux::maxMemberships);
        for (std::uint32_t group = 0; group < observe::MulticastDemux::maxMemberships; ++group)
            places.push_back(scene.demux.listen({{.group = {IpAddress::v4(0xEF000000 + group)}}}, {}));
        VERIFY_CONTAINS(errorOf(places.back()), "128");
        places.clear();
        QCOMPARE(scene.transport.joined.size(), 1);
    }

private:
    std::string m_data;
};

MESHDECK_TEST(ObserverTest)

} // namespace meshdeck::test

#include "observer_test.moc"
