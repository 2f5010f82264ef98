#include "models/audience/observer_alarms.h"
#include "models/audience/roll_call.h"
#include "models/simulation/simulation.h"
#include "tests/support/endpoint_fixture.h"
#include "tests/support/hex.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class PublisherTest : public QObject {
    Q_OBJECT

    struct Stage : EndpointFixture {
        Stage()
        {
            settings.observe.group = coap::GroupAddress::parse("239.1.2.3").value();
            settings.observe.threshold = 3;
            settings.observe.confirmationWait = 7s;
            publish("0");
        }

        void publish(const std::string& text, Duration wait = 1ms)
        {
            api::Publish request;
            request.set_path("/r");
            request.set_text(text);
            publisher.publish(request, now).value();
            pass(wait);
        }

        std::optional<coap::Message> request(const coap::Message& message, const Endpoint& from, const Endpoint& local)
        {
            return responder.answer({{from}, message, false, local}, now,
                                    [this](const coap::Message& asked, const pm::Caller& caller) {
                                        return publisher.serve(asked, caller, now);
                                    });
        }

        std::optional<coap::Message> observe(std::uint16_t port, const std::optional<Endpoint>& local = {})
        {
            return request(
                coap::request(coap::Type::Confirmable, coap::Code::Get, "r").set(coap::OptionNumber::Observe, 0),
                {{}, port}, local.value_or(transport.endpoint));
        }

        /// With simulated devices at the other end.
        void run(simulation::Simulation& mesh, Duration time)
        {
            for (; time > 0s; time -= 20ms) {
                for (const simulation::MeshDatagram& packet : mesh.advance(now)) {
                    const auto message = coap::Message::decode(packet.bytes);
                    const auto response = packet.peer && coap::isRequest(message->code)
                                              ? request(*message, {IpAddress::v4(packet.device)}, transport.endpoint)
                                              : std::nullopt;
                    if (response)
                        mesh.receive({packet.device, response->encode(), transport.endpoint}, now);
                }
                pass(20ms);
                if (alsoAdvance)
                    alsoAdvance();
                for (coap::AddressedMessage& addressed : toClients()) {
                    addressed.message.id = ++nextId;
                    mesh.receive(
                        {addressed.peer.address.address.toV4(), addressed.message.encode(), transport.endpoint}, now);
                }
                for (const coap::Message& message : std::exchange(transport.sent, {}))
                    mesh.receiveFromGroup(settings.observe.group->endpoint, {transport.endpoint, {}, message.encode()},
                                          now);
            }
        }

        [[nodiscard]] const api::Observation& record() const { return observationLog.at(1); }
        std::uint16_t nextId = 0;
        std::function<void()> alsoAdvance;
    };

private Q_SLOTS:
    void movesOldAndNewObserversToTheGroupAtTheThreshold()
    {
        Stage stage;
        QVERIFY(stage.observe(1)->has(coap::OptionNumber::Observe) &&
                stage.observe(2)->has(coap::OptionNumber::Observe));
        QVERIFY(stage.observe(9, Endpoint{*IpAddress::parse("fe80::1")})->has(coap::OptionNumber::Observe));
        stage.publish("1", 5s);
        QCOMPARE(stage.toClients().size(), 3);
        QVERIFY(!stage.observe(3));
        stage.pass(1s);
        const std::vector<coap::AddressedMessage> informed = stage.toClients();
        QCOMPARE(informed.size(), 3);
        for (const coap::AddressedMessage& addressed : informed) {
            QCOMPARE(addressed.message.type, coap::Type::Confirmable);
            QCOMPARE(payloadOf(*observe::Informative::decode(addressed.message.payload)->last), "1");
        }
        QVERIFY(stage.transport.sent.empty());
        stage.publish("2", 5s);
        QCOMPARE(stage.transport.sent.size(), 1);
        QCOMPARE(stage.toClients().size(), 1); // The one at a link-local address.
        QCOMPARE(stage.record().packets(), 5);
        QCOMPARE(stage.record().unicast_packets(), 7);
    }

    void spacesNotificationsAndRefreshesThemInTime()
    {
        Stage stage;
        stage.settings.observe.confirmationWait = 1h;
        stage.settings.observe.threshold = 0;
        stage.pass(2s);
        for (int value = 1; value <= 50; ++value)
            stage.publish(std::to_string(value), 100ms);
        stage.pass(10s);
        QCOMPARE(stage.transport.sent.size(), 3);
        QCOMPARE(payloadOf(stage.transport.sent.back()), "50");
        stage.pass(30min);
        QCOMPARE(stage.transport.sent.size(), 4);
    }

    void countsAThousandAlsoAfterHalfLeaveAndEndsWhenAllHave()
    {
        for (std::uint64_t seed = 1; seed <= 2; ++seed) {
            Stage stage;
            simulation::Simulation mesh(
                {.devices = 1000, .seed = seed, .loss = 0.02, .registerMin = 5h, .registerMax = 6h}, stage.now);
            for (std::uint32_t device = 0; device < 1000; ++device)
                mesh.followers.follow(device, {stage.transport.endpoint, {"r"}}, 5s, stage.now);
            stage.run(mesh, 40s);
            for (const std::uint32_t truth : {1000U, 500U, 0U}) {
                for (std::uint32_t device = truth; device < 1000; ++device)
                    mesh.followers.forget(device);
                for (int round = 0; round < 5; ++round) {
                    stage.publisher.control(1, api::ControlObservations::COUNT, stage.now);
                    stage.run(mesh, 8s);
                }
                QCOMPARE_LE(std::abs(stage.record().group_observers() - truth), 0.2 * truth);
                QCOMPARE(stage.record().has_group(), truth > 0);
            }
        }
    }

    void refusesWhatCannotBePublished()
    {
        Stage stage;
        const auto errorFor = [&](const char* path, const std::function<void(api::Publish&)>& change) {
            api::Publish request;
            request.set_path(path);
            request.set_text("1");
            change(request);
            return errorOf(stage.publisher.publish(request, stage.now));
        };
        VERIFY_CONTAINS(errorFor("/.well-known/core", [](auto&) {}), "uses");
        VERIFY_CONTAINS(errorFor("/a?b", [](auto&) {}), "no path");
        VERIFY_CONTAINS(errorFor("/r", [](auto& request) { request.set_text(std::string(513, 'x')); }), "512");
        VERIFY_CONTAINS(errorFor("/r", [](auto& request) { request.set_group("10.0.0.1"); }), "not multicast");
        VERIFY_CONTAINS(errorFor("/r", [](auto& request) { request.set_oscore_group("gone"); }), "gone");
        QCOMPARE(stage.record().publication().payload(), "0");
    }

    void callsTheRollWithinThePansBudget()
    {
        Stage stage;
        simulation::Simulation mesh({.devices = 121, .registerMin = 50h, .registerMax = 60h}, stage.now);
        fleet::Fleet fleet;
        fleet.savePan(fleet.pans().edited(*fleet.pans().find(fleet.enterPan({1})), {{"budget", "0.5"}}).value());
        audience::RollCall::Plan plan{.panSizes = {{1, 120}}};
        plan.request.set_limit_s(7200);
        for (std::uint32_t number = 1; number <= 120; ++number) { // The last 20 do not listen.
            VERIFY_OK(fleet.add({number}));
            fleet::Device& device = fleet.edit(Eui64{number});
            fleet.moveTo(device, {{IpAddress::v4(number), 1}});
            device.state = fleet::State::Up;
            plan.devices.push_back({number});
            if (number <= 100)
                mesh.followers.follow(number, {stage.transport.endpoint, {"r"}}, 5s, stage.now);
        }
        stage.run(mesh, 30s);
        const auto registration =
            coap::request(coap::Type::Confirmable, coap::Code::Get, "r").set(coap::OptionNumber::Observe, 0);
        stage.request(registration, {IpAddress::v4(120)}, {*IpAddress::parse("fe80::1")});

        fleet::AirtimeScheduler airtime(fleet.pans());
        observe::ObservableResource& resource = *stage.publisher.find(1);
        audience::RollCall call(plan, fleet, airtime, stage.settings.observe, resource, stage.now);
        const std::uint64_t packetsBefore = stage.record().packets();
        const Uptime start = stage.now.running;
        stage.alsoAdvance = [&] { call.advance(resource, stage.now); };
        while (!call.hasEnded())
            stage.run(mesh, 1min);

        api::GetRollCall request;
        request.set_answer(api::RollCall::NOT_HEARD);
        request.set_limit(100);
        const api::GetRollCall::Reply reply = call.results(request);
        const api::RollCall& result = reply.roll_call();
        QVERIFY(result.not_drawn() <= 0.01 && result.unicast() == 1);
        QVERIFY(result.confirmed() >= 97 && result.confirmed() <= 100);
        QCOMPARE(reply.devices().rbegin()->eid(), Eui64{119}.toStdString());
        const double airtimeUsed = static_cast<double>(stage.record().packets() - packetsBefore) +
                                   (airtime.capacityOf(1, {}).floodCost - 1) * result.rounds();
        QCOMPARE_LE(airtimeUsed / static_cast<double>((stage.now.running - start) / 1s), 0.5);
    }

    void raisesAnAlarmWhileHalfOfTheObserversAreGone()
    {
        Stage stage;
        audience::ObserverAlarms alarms(stage.observationLog, stage.log);
        const auto isOpenAfter = [&](double observers, Duration time) {
            stage.observationLog.edit(1).set_group_observers(observers);
            for (const Uptime end = stage.now.running + time; stage.now.running < end; stage.now = stage.now + 10s)
                alarms.advance(stage.now);
            return stage.log.findOpen(api::Event::OBSERVERS, "1") != nullptr;
        };
        QVERIFY(!isOpenAfter(200, 1h) && !isOpenAfter(0, 30s) && !isOpenAfter(120, 1h));
        QVERIFY(isOpenAfter(90, 2min) && isOpenAfter(150, 1h));
        QCOMPARE(stage.log.open().begin()->second.text(),
                 "The observers of /r have fallen from about 200 to about 90.");
        QVERIFY(!isOpenAfter(170, 1min));
        QVERIFY(isOpenAfter(10, 23h) && !isOpenAfter(10, 2h));
    }
};

MESHDECK_TEST(PublisherTest)

} // namespace meshdeck::test

#include "publisher_test.moc"
