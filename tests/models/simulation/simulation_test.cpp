#include "tests/support/engine_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class SimulationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void bringsAMixedFleetUpOverALossyMesh()
    {
        EngineFixture fixture;
        const simulation::Simulation& mesh = fixture.simulate({.devices = 300, .loss = 0.1});
        QVERIFY(fixture.runUntil([&] { return fixture.count(fleet::State::Up) == 300; }, 2h));
        std::set<int> pans;
        std::set<QString> models;
        for (const simulation::Node& node : mesh.world().nodes) {
            const fleet::Device& device = fixture.device(node.eid);
            pans.insert(device.link.pan.valueOr(0));
            models.insert(device.runs().model);
            QCOMPARE(device.link.hops, node.hops);
            if (node.parent)
                QCOMPARE(device.link.parent, fixture.device(mesh.world().nodes[*node.parent].eid).meshId());
        }
        QCOMPARE(pans.size(), 3U);
        QCOMPARE(models.size(), 4U);
        QCOMPARE(mesh.world().rejectedSignatures, 0U);
    }

    void staysUnregisteredUnderAnotherKey()
    {
        EngineFixture fixture;
        const simulation::Simulation& mesh =
            fixture.simulate({.devices = 4, .key = csmp::PrivateKey::generate().publicKey()});
        fixture.pass(5min);
        QCOMPARE(fixture.count(fleet::State::Registering), 4U);
        QVERIFY(mesh.world().rejectedSignatures >= 4);
    }

    void backsOffAsTheDraftSays()
    {
        simulation::Rng rng(5);
        for (int round = 0; round < 200; ++round) {
            simulation::Schedule schedule;
            schedule.start(0s, 300s, 3600s, rng);
            Uptime begin = 0s; // Of the interval, if the initial wait of up to 300 s was 0.
            for (const Seconds interval : {300s, 600s, 1200s, 2400s, 3600s, 3600s}) {
                const Uptime due = schedule.due().value();
                QVERIFY(due >= begin + interval / 2 && due <= begin + interval + 300s);
                QVERIFY(schedule.fires(due, rng));
                begin += interval;
            }
        }
    }

    void givesTheSameDatagramsForTheSameSeed()
    {
        const auto traffic = [](std::uint64_t seed) {
            Now now;
            simulation::Simulation mesh({.devices = 20, .seed = seed, .loss = 0.2}, now);
            Bytes all;
            for (; now.running < 20s; now = now + 100ms) {
                for (const simulation::MeshDatagram& packet : mesh.advance(now))
                    append(all, packet.bytes);
            }
            return all;
        };
        QVERIFY(!traffic(3).empty());
        QCOMPARE(traffic(3), traffic(3));
        QVERIFY(traffic(3) != traffic(4));
    }

    void losesMoreFromFartherDevices()
    {
        Now now;
        simulation::Simulation mesh({.devices = 1500, .loss = 0.3, .registerMin = 100s, .registerMax = 100s}, now);
        std::vector<int> heard(1500);
        for (; now.running < 1050s; now = now + 10s) {
            for (const simulation::MeshDatagram& packet : mesh.advance(now))
                ++heard[packet.device];
        }
        const auto mean = [&](int least, int most) {
            double sum = 0;
            double devices = 0;
            for (std::size_t i = 0; i < heard.size(); ++i) {
                const int hops = mesh.world().nodes[i].hops;
                devices += hops >= least && hops <= most ? 1 : 0;
                sum += hops >= least && hops <= most ? heard[i] : 0;
            }
            return sum / devices;
        };
        QVERIFY(mean(1, 1) > 1.4 * mean(6, 7));
        QVERIFY(std::abs(mean(1, 7) / 9.6 - 0.7) < 0.05);
    }
};

MESHDECK_TEST(SimulationTest)

} // namespace meshdeck::test

#include "simulation_test.moc"
