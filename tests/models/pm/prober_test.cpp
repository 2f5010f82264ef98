#include "models/pm/echo_resource.h"
#include "models/store/path_tables.h"
#include "models/store/schema.h"
#include "tests/support/endpoint_lab.h"
#include "tests/support/postgres.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class ProberTest : public QObject {
    Q_OBJECT

    /// Answers with the option, over a path whose loss can change.
    struct Server {
        explicit Server(EndpointLab& lab) : responder(lab.settings.pm)
        {
            lab.server = [this, &lab](const coap::AddressedMessage& request) {
                return lab.dice.chance(lossUp)
                           ? std::nullopt
                           : responder.answer(request, lab.now, [](const auto& asked, const pm::Caller&) {
                                 return pm::serveEcho(asked);
                             });
            };
        }

        pm::Responder responder;
        double lossUp = 0;
    };

    static Result<> start(EndpointLab& lab, const std::function<void(api::Probe&)>& change = {})
    {
        api::Flow flow;
        flow.mutable_probe()->set_uri("coap://10.0.0.1/ping");
        flow.mutable_probe()->set_interval_ms(100);
        if (change)
            change(*flow.mutable_probe());
        return lab.prober.start({flow}, lab.now).map([](const auto&) {});
    }

    static api::Flow flow(const EndpointLab& lab) { return lab.flowTable.detail(1, lab.now)->detail().flow(); }

private Q_SLOTS:
    void raisesAnAlarmAndClearsIt()
    {
        EndpointLab lab;
        Server server(lab);
        VERIFY_OK(start(lab));
        lab.pass(1min);
        QCOMPARE(flow(lab).recent().health(), api::Segment::GOOD);
        QCOMPARE(flow(lab).rtt_ms().median(), 40);
        QVERIFY(lab.log.open().empty());
        server.lossUp = 0.25;
        lab.pass(2min);
        QCOMPARE(lab.log.open().size(), 1);
        VERIFY_CONTAINS(lab.log.open().begin()->second.text().c_str(), "packets are lost");
        QCOMPARE_GT(pm::LossCount::of(flow(lab).recent().up()).percent(), 15);
        QCOMPARE(flow(lab).down().lost(), 0);
        server.lossUp = 0;
        lab.pass(2min);
        QVERIFY(lab.log.open().empty());
        QCOMPARE(lab.log.takeAlerts().size(), 2);
    }

    void followsAProbesOwnThresholds()
    {
        EndpointLab lab;
        const Server server(lab);
        VERIFY_OK(start(lab, [](api::Probe& probe) { probe.set_delay_alarm(30); }));
        lab.pass(10s);
        QCOMPARE(lab.log.open().size(), 1);
        VERIFY_CONTAINS(lab.log.open().begin()->second.text().c_str(), "takes 40 ms");
    }

    void timesAServerWithoutTheOption()
    {
        EndpointLab lab;
        lab.server = [](const coap::AddressedMessage& request) {
            return request.message.id % 10 == 0 ? std::nullopt : std::optional(pm::serveEcho(request.message));
        };
        VERIFY_OK(start(lab, [](api::Probe& probe) { probe.set_count(200); }));
        lab.pass(2min);
        QCOMPARE(flow(lab).pm_support(), api::Flow::NO);
        QCOMPARE(flow(lab).rtt_ms().median(), 40);
        QVERIFY(pm::LossCount::of(flow(lab).round_trip()) == (pm::LossCount{200, 20}));
        QCOMPARE(flow(lab).up().expected() + flow(lab).down().expected(), 0);
    }

    void keepsToNstartAndBacksOffFromADeadServer()
    {
        EndpointLab lab;
        for (int probes = 0; probes < 3; ++probes)
            VERIFY_OK(start(lab));
        lab.pass(2s);
        QCOMPARE(lab.toServers().size(), 1);
        lab.pass(1h);
        QCOMPARE_LE(lab.toServers().size(), 65);
        QCOMPARE(flow(lab).problem(), "There is no answer.");
    }

    void goesOnFromWhatWasStoredInADatabaseOfTheVersionBefore()
    {
        const QTemporaryDir folder;
        const QString place = placeForStore(folder.filePath("db"));
        VERIFY_OK(store::openStore(place, store::migrations().first(3)));
        auto database = store::openStore(place).value();
        EndpointLab before;
        const Server first(before);
        VERIFY_OK(start(before));
        before.pass(3min);
        VERIFY_OK(store::savePaths(database, before.flowTable.takeChanges(before.now)));
        QCOMPARE(store::loadPoints(database, 1, 0, before.now.wall - 59s)->size(), 30);
        QCOMPARE(store::loadPoints(database, 1, 1, {})->size(), 3);
        VERIFY_OK(store::prunePoints(database, before.now.wall + 2h));
        QVERIFY(store::loadPoints(database, 1, 0, {})->empty());
        QCOMPARE(store::loadPoints(database, 1, 1, {})->at(1).rtt_ms().median(), 40);

        EndpointLab after(store::loadPaths(database)->flows);
        const Server second(after);
        after.prober.resumeStored();
        after.pass(30s);
        QCOMPARE_GT(flow(after).down().expected(), flow(before).down().expected());
        QCOMPARE(flow(after).down().lost(), 0);
    }

    void refusesWhatCannotWork()
    {
        EndpointLab lab;
        VERIFY_CONTAINS(errorOf(start(lab, [](api::Probe& probe) { probe.set_uri("http://a/"); })), "coap://");
        VERIFY_CONTAINS(errorOf(start(lab, [](api::Probe& probe) { probe.set_uri("coaps://a/"); })), "pre-shared key");
        VERIFY_CONTAINS(errorOf(start(lab, [](api::Probe& probe) { probe.set_oscore("gone"); })), "gone");
        VERIFY_CONTAINS(errorOf(start(lab, [](api::Probe& probe) { probe.set_placement(api::Probe::INNER); })),
                        "OSCORE");
        VERIFY_CONTAINS(errorOf(lab.prober.start(std::vector<api::Flow>(501), lab.now)), "At most 500");
        QVERIFY(lab.flowTable.ids().empty());
    }
};

MESHDECK_TEST(ProberTest)

} // namespace meshdeck::test

#include "prober_test.moc"
