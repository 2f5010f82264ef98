#include "models/fleet/fleet.h"
#include "models/fleet/relay_counter.h"
#include "models/simulation/mesh_plan.h"
#include "models/simulation/rng.h"
#include "tests/support/runner.h"

#include <deque>

namespace meshdeck::test {

class DeviceTableTest : public QObject {
    Q_OBJECT

    using Clocks = std::map<Eui64, std::uint32_t>;

    /// Empty if the table's index and its rows do not agree.
    static Clocks clocksIn(const fleet::DeviceTable& table)
    {
        Clocks clocks;
        for (const fleet::Device& device : table.all()) {
            if (table.find(device.eid) == &device)
                clocks[device.eid] = device.clock;
        }
        return clocks.size() == table.size() ? clocks : Clocks();
    }

private Q_SLOTS:
    void showsItsFollowerExactlyTheBatchesThatThatHasApplied()
    {
        fleet::Fleet fleet;
        fleet::DeviceTable follower = fleet.makeFollower();
        std::deque<std::pair<fleet::Changes, Clocks>> underWay;
        Clocks edited;
        Clocks applied;
        simulation::Rng rng(4);
        for (std::uint32_t turn = 1; turn <= 600; ++turn) {
            for (std::uint32_t left = rng.below(12); left > 0; --left) {
                const Eui64 eid{rng.below(60)};
                if (rng.chance(0.3)) {
                    fleet.remove(eid);
                    edited.erase(eid);
                } else {
                    VERIFY_OK(fleet.add(eid));
                    fleet.edit(eid).clock = edited[eid] = turn;
                }
            }
            underWay.emplace_back(fleet.takeChanges(), edited);
            for (; !underWay.empty() && rng.chance(0.5); underWay.pop_front()) {
                follower.apply(underWay.front().first);
                applied = underWay.front().second;
            }
            QVERIFY(clocksIn(fleet.devices()) == edited);
            QVERIFY(clocksIn(follower) == applied);
        }
        for (const auto& [changes, clocks] : underWay)
            follower.apply(changes);
        std::ignore = fleet.takeChanges();
        QCOMPARE(fleet.devices().drafts(), 0U);
        QCOMPARE_LE(fleet.devices().slotCount(), 60U);
        QCOMPARE(fleet.find(edited.begin()->first), follower.find(edited.begin()->first));
    }

    void findsDevicesBySessionAndAddressThroughMovesAndRemovals()
    {
        fleet::Fleet fleet;
        simulation::Rng rng(5);
        for (int change = 0; change < 20'000; ++change) {
            const Eui64 eid{rng.below(3000)};
            VERIFY_OK(fleet.add(eid));
            if (rng.chance(0.2)) {
                fleet.remove(eid);
            } else {
                fleet.openSession(fleet.edit(eid), [&] { return rng.bits(); });
                fleet.moveTo(fleet.edit(eid), {{IpAddress::v4(rng.below(4000)), 1}});
            }
        }
        std::map<IpAddress, std::vector<const fleet::Device*>> byAddress;
        for (const fleet::Device& device : fleet.devices().all()) {
            QCOMPARE(fleet.findBySession(fleet::sessionIdOf(device)), &device);
            byAddress[device.endpoint.address].push_back(&device);
        }
        for (std::uint32_t number = 0; number < 4000; ++number) {
            const IpAddress address = IpAddress::v4(number);
            const std::vector<const fleet::Device*>& there = byAddress[address];
            QCOMPARE(fleet.findByAddress(address), there.size() == 1 ? there.front() : nullptr);
            QCOMPARE(fleet.panAt(address).has_value(), !there.empty());
            QVERIFY(there.empty() || fleet.sharesAddress(*there.front()) == (there.size() > 1));
        }
    }

    void countsTheDevicesBehindRelaysInSmallShares()
    {
        const std::vector<simulation::Node> nodes = simulation::planMesh(30'000, 1);
        fleet::Snapshot snapshot;
        for (const simulation::Node& node : nodes) {
            snapshot.devices.put({.eid = node.eid,
                                  .link = {.parent = node.parent ? nodes[*node.parent].eid.interfaceId() : 1},
                                  .state = fleet::State::Up});
        }
        fleet::Fleet fleet(std::move(snapshot));
        fleet::RelayCounter counter(fleet);
        while (const Deadline next = counter.deadline(1)) {
            counter.advance(1, {{}, *next});
            QCOMPARE_LE(fleet.takeChanges().devices.size(), 1000U);
        }
        const std::vector<std::uint32_t> expected = simulation::countDescendants(nodes);
        for (std::size_t index = 0; index < nodes.size(); ++index)
            QCOMPARE(fleet.find(nodes[index].eid)->behind, expected[index]);
    }

    void givesBackAnyDescription()
    {
        const QStringList texts{
            "", "a", "fifteen letters", "just sixteen ...", QString::fromUtf8("ÿ\0東", 6), QString(300, 'x')};
        for (const QString& name : texts) {
            for (const QString& other : texts) {
                fleet::Details details{other, name};
                if (!other.isEmpty())
                    details = {{}, other, geo::Position{0, -1.5}, {{other, name}, {"z", other}}};
                fleet::Description description;
                description = fleet::Description(name, {other}, details);
                QCOMPARE(toText(description.name()), name);
                QCOMPARE(*description.labels(), QStringList{other});
                QVERIFY(description.details() == details);
            }
        }
    }

    void holdsEqualValuesOnceAndChangesOnlyItsOwn()
    {
        const Interned<QStringList> kept(QStringList{"kept"});
        for (int other = 0; other < 1000; ++other) // The pool forgets these again.
            std::ignore = Interned(QStringList{QString::number(other)});
        Interned<QStringList> same(QStringList{"kept"});
        QCOMPARE(&*same, &*kept);
        same.change([](QStringList& labels) { labels.clear(); });
        QVERIFY(same == Interned<QStringList>());
        QCOMPARE(*kept, QStringList{"kept"});
    }
};

MESHDECK_TEST(DeviceTableTest)

} // namespace meshdeck::test

#include "device_table_test.moc"
