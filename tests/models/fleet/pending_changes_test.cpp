#include "models/fleet/fleet.h"
#include "models/fleet/pending_changes.h"
#include "models/simulation/rng.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class PendingChangesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void staysSmallAndGivesTheSameFleetAsEachChangeInTurn()
    {
        constexpr std::uint64_t devices = 500;
        simulation::Rng rng(1);
        fleet::Fleet fleet;
        fleet::DeviceTable follower = fleet.makeFollower();
        fleet::PendingChanges pending;
        std::size_t merges = 0;
        // It ends just after a merge, so that later changes hide little of that.
        for (std::uint32_t round = 1; merges < 2; ++round) {
            for (int change = 0; change < 50; ++change) {
                fleet.remove({rng.bits() % devices});
                const Eui64 eid{rng.bits() % devices};
                VERIFY_OK(fleet.add(eid));
                fleet.edit(eid).clock = round;
            }
            const std::size_t before = pending.size();
            QCOMPARE(pending.add(std::make_shared<const fleet::Changes>(fleet.takeChanges())), round <= 21);
            QCOMPARE_LE(pending.size(), fleet::PendingChanges::maxUnmerged + 2 * devices + 100);
            merges += pending.size() < before ? 1U : 0U;
            if (round <= 20)
                pending.applyTo(follower);
        }
        pending.applyTo(follower);
        QCOMPARE(follower.size(), fleet.devices().size());
        for (const fleet::Device& device : fleet.devices().all())
            QVERIFY(follower.find(device.eid) && follower.find(device.eid)->clock == device.clock);
    }
};

MESHDECK_TEST(PendingChangesTest)

} // namespace meshdeck::test

#include "pending_changes_test.moc"
