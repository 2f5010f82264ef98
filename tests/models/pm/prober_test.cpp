#include "models/pm/echo_resource.h"
#include "models/store/path_tables.h"
#include "models/store/schema.h"
#include "tests/support/endpoint_fixture.h"
#include "tests/support/postgres.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class ProberTest : public QObject {
    Q_OBJECT

    /// Answers with the option, over a path whose loss can change.
    struct Server {
        explicit Server(EndpointFixture& fixture) : responder(fixture.settings.pm)
        {
            fixture.server = [this, &fixture](const coap::AddressedMessage& request) {
                return fixture.rng.chance(lossUp)
                           ? std::nullopt
                           : responder.answer(request, fixture.now, [](const auto& asked, const pm::Caller&) {
                                 return pm::serveEcho(asked);
                             });
            };
        }

        pm::Responder responder;
        double lossUp = 0;
    };

    static Result<> start(EndpointFixture& fixture, const std::function<void(api::Probe&)>& change = {})
    {
        api::Flow flow;
        flow.mutable_probe()->set_uri("coap://10.0.0.1/ping");
        flow.mutable_probe()->set_interval_ms(100);
        if (change)
            change(*flow.mutable_probe());
        return fixture.prober.start({flow}, fixture.now).map([](const auto&) {});
    }

    static api::Flow flow(const EndpointFixture& fixture)
    {
        return fixture.flowTable.detail(1, fixture.now)->detail().flow();
    }

private Q_SLOTS:
    void raisesAnAlarmAndClearsIt()
    {
        EndpointFixture fixture;
        Server server(fixture);
        VERIFY_OK(start(fixture));
        fixture.pass(1min);
        QCOMPARE(flow(fixture).recent().health(), api::Segment::GOOD);
        QCOMPARE(flow(fixture).rtt_ms().median(), 40);
        QVERIFY(fixture.log.open().empty());
        server.lossUp = 0.25;
        fixture.pass(2min);
        QCOMPARE(fixture.log.open().size(), 1);
        VERIFY_CONTAINS(fixture.log.open().begin()->second.text().c_str(), "packets are lost");
        QCOMPARE_GT(pm::LossCount::of(flow(fixture).recent().up()).percent(), 15);
        QCOMPARE(flow(fixture).down().lost(), 0);
        server.lossUp = 0;
        fixture.pass(2min);
        QVERIFY(fixture.log.open().empty());
        QCOMPARE(fixture.log.takeAlerts().size(), 2);
    }

    void followsAProbesOwnThresholds()
    {
        EndpointFixture fixture;
        const Server server(fixture);
        VERIFY_OK(start(fixture, [](api::Probe& probe) { probe.set_delay_alarm(30); }));
        fixture.pass(10s);
        QCOMPARE(fixture.log.open().size(), 1);
        VERIFY_CONTAINS(fixture.log.open().begin()->second.text().c_str(), "takes 40 ms");
    }

    void timesAServerWithoutTheOption()
    {
        EndpointFixture fixture;
        fixture.server = [](const coap::AddressedMessage& request) {
            return request.message.id % 10 == 0 ? std::nullopt : std::optional(pm::serveEcho(request.message));
        };
        VERIFY_OK(start(fixture, [](api::Probe& probe) { probe.set_count(200); }));
        fixture.pass(2min);
        QCOMPARE(flow(fixture).pm_support(), api::Flow::NO);
        QCOMPARE(flow(fixture).rtt_ms().median(), 40);
        QVERIFY(pm::LossCount::of(flow(fixture).round_trip()) == (pm::LossCount{200, 20}));
        QCOMPARE(flow(fixture).up().expected() + flow(fixture).down().expected(), 0);
    }

    void keepsToNstartAndBacksOffFromADeadServer()
    {
        EndpointFixture fixture;
        for (int probes = 0; probes < 3; ++probes)
            VERIFY_OK(start(fixture));
        fixture.pass(2s);
        QCOMPARE(fixture.toServers().size(), 1);
        fixture.pass(1h);
        QCOMPARE_LE(fixture.toServers().size(), 65);
        QCOMPARE(flow(fixture).problem(), "There is no answer.");
    }

    void goesOnFromWhatWasStoredInADatabaseOfTheVersionBefore()
    {
        const QTemporaryDir folder;
        const QString place = placeForStore(folder.filePath("db"));
        VERIFY_OK(store::openStore(place, store::migrations().first(3)));
        auto database = store::openStore(place).value();
        EndpointFixture before;
        const Server first(before);
        VERIFY_OK(start(before));
        before.pass(3min);
        VERIFY_OK(store::savePaths(database, before.flowTable.takeChanges(before.now)));
        QCOMPARE(store::loadPoints(database, 1, 0, before.now.wall - 59s)->size(), 30);
        QCOMPARE(store::loadPoints(database, 1, 1, {})->size(), 3);
        VERIFY_OK(store::prunePoints(database, before.now.wall + 2h));
        QVERIFY(store::loadPoints(database, 1, 0, {})->empty());
        QCOMPARE(store::loadPoints(database, 1, 1, {})->at(1).rtt_ms().median(), 40);

        EndpointFixture after(store::loadPaths(database)->flows);
        const Server second(after);
        after.prober.resumeStored();
        after.pass(30s);
        QCOMPARE_GT(flow(after).down().expected(), flow(before).down().expected());
        QCOMPARE(flow(after).down().lost(), 0);
    }

    void refusesWhatCannotWork()
    {
        EndpointFixture fixture;
        VERIFY_CONTAINS(errorOf(start(fixture, [](api::Probe& probe) { probe.set_uri("http://a/"); })), "coap://");
        VERIFY_CONTAINS(errorOf(start(fixture, [](api::Probe& probe) { probe.set_uri("coaps://a/"); })),
                        "pre-shared key");
        VERIFY_CONTAINS(errorOf(start(fixture, [](api::Probe& probe) { probe.set_oscore("gone"); })), "gone");
        VERIFY_CONTAINS(errorOf(start(fixture, [](api::Probe& probe) { probe.set_placement(api::Probe::INNER); })),
                        "OSCORE");
        VERIFY_CONTAINS(errorOf(fixture.prober.start(std::vector<api::Flow>(501), fixture.now)), "At most 500");
        QVERIFY(fixture.flowTable.ids().empty());
    }
};

MESHDECK_TEST(ProberTest)

} // namespace meshdeck::test

#include "prober_test.moc"
