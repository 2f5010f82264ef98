#include "models/simulation/radio.h"
#include "tests/support/engine_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class RadioTest : public QObject {
    Q_OBJECT

    struct Mesh {
        explicit Mesh(std::uint32_t bitRate = 50'000)
            : radio(nodes, rng, bitRate, {[](std::uint32_t) { return true; }, [](std::uint32_t, Uptime) { return 0s; }})
        {
        }

        struct Echoes {
            double lost = 0;
            double meanMillis = 0;
        };

        /// Sends 50 bytes there and back, 500 times.
        Echoes echo(int hops, Duration spacing)
        {
            constexpr int count = 500;
            const auto device =
                static_cast<std::uint32_t>(std::ranges::find(nodes, hops, &simulation::Node::hops) - nodes.begin());
            std::multimap<Uptime, Uptime> toAnswer;
            int answered = 0;
            Duration total{};
            const Uptime end = now + count * spacing;
            for (Uptime next = now; now < end + 1min; now += 5ms) {
                if (now >= next && now < end) {
                    radio.sendDown(
                        device, 50, [&, sent = now](std::uint32_t, Uptime time) { toAnswer.emplace(time, sent); }, now);
                    next += spacing;
                }
                for (; !toAnswer.empty() && toAnswer.begin()->first <= now; toAnswer.erase(toAnswer.begin())) {
                    const auto back = [&, sent = toAnswer.begin()->second](std::uint32_t, Uptime time) {
                        ++answered;
                        total += time - sent;
                    };
                    radio.sendUp(device, 50, back, now);
                }
                radio.advance(now);
            }
            return {1 - static_cast<double>(answered) / count, static_cast<double>(total.count()) / answered};
        }

        std::vector<simulation::Node> nodes = simulation::planMesh(100, 1, {.panSize = 100});
        simulation::Rng rng{1};
        simulation::Radio radio;
        Uptime now{};
    };

private Q_SLOTS:
    /// TI's SWRA714A, for 100 nodes at 50 kbit/s.
    void hasTheRoundTripsThatTiMeasured()
    {
        Mesh mesh;
        for (int hops = 1; const double measured : {373, 471, 574, 760, 899}) {
            const double simulated = mesh.echo(hops++, 3s).meanMillis;
            QVERIFY2(std::abs(simulated / measured - 1) < 0.2, qPrintable(QString::number(simulated)));
        }
        QCOMPARE_LT(Mesh(150'000).echo(5, 3s).meanMillis, 550.0);
    }

    void delaysAndThenDropsAsTheLoadGrows()
    {
        Mesh mesh;
        const Mesh::Echoes idle = mesh.echo(3, 3s);
        const Mesh::Echoes busy = mesh.echo(3, 200ms);
        QCOMPARE(mesh.radio.overflows(), 0U);
        const Mesh::Echoes choked = mesh.echo(3, 50ms);
        QCOMPARE_LT(idle.lost, 0.01);
        QCOMPARE_GT(busy.meanMillis, 1.2 * idle.meanMillis);
        QCOMPARE_GT(choked.lost, 0.5);
        QCOMPARE_GT(mesh.radio.overflows(), 0U);
    }

    void floodsEveryNodeAtManyTimesTheCostOfUnicast()
    {
        Mesh mesh;
        int arrivals = 0;
        const auto count = [&](std::uint32_t, Uptime) { ++arrivals; };
        for (int block = 0; block < 50; ++block, mesh.now += 1s) {
            mesh.radio.sendDown(0, 600, count, mesh.now);
            mesh.radio.advance(mesh.now + 1s);
        }
        QCOMPARE(mesh.radio.overflows(), 0U);

        arrivals = 0;
        mesh.radio.flood(0, 600, count, mesh.now);
        mesh.radio.advance(mesh.now += 2min);
        QCOMPARE_GE(arrivals, 98);
        for (int block = 0; block < 50; ++block, mesh.now += 1s) {
            mesh.radio.flood(0, 600, count, mesh.now);
            mesh.radio.advance(mesh.now + 1s);
        }
        QCOMPARE_GT(mesh.radio.overflows(), 50U);
    }

    void hasJoinsThatTakeTimeParentsThatChangeAndLeavesThatSleep()
    {
        EngineFixture fixture;
        const simulation::Simulation& mesh = fixture.simulate({.devices = 100,
                                                               .model = "SIM-METER",
                                                               .panSize = 100,
                                                               .bitRate = 50'000,
                                                               .sleepyLeaves = 1,
                                                               .parentChanges = 2,
                                                               .joinTime = 10min});
        const std::vector<simulation::Node> before = mesh.world().nodes;
        fixture.pass(4min);
        QCOMPARE(fixture.count(fleet::State::Up), 0U);
        fixture.pass(5h);
        QCOMPARE_GE(fixture.count(fleet::State::Up), 90U);
        QVERIFY(
            !std::ranges::equal(before, mesh.world().nodes, {}, &simulation::Node::parent, &simulation::Node::parent));

        const Eui64 leaf = before.back().eid;
        Duration slowest{};
        for (int question = 0; question < 5; ++question, fixture.pass(77s)) {
            const auto done = [&, asked = fixture.now.running](const auto&, Now then) {
                slowest = std::max(slowest, then.running - asked);
            };
            fixture.nms().reader().read(leaf, std::array{csmp::tlv::uptime}, 70s, fleet::operatorsQuestion, done,
                                        fixture.now);
        }
        QVERIFY(slowest > 20s && slowest < 65s);
    }
};

MESHDECK_TEST(RadioTest)

} // namespace meshdeck::test

#include "radio_test.moc"
