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
        fleet::DeviceTable expected;
        for (std::uint64_t eid = 0; eid < devices; ++eid)
            expected.put({.eid = {eid}});
        fleet::DeviceTable copy = expected;
        fleet::PendingChanges pending;
        // It ends just after a merge, so that later changes hide little of that.
        for (std::uint64_t round = 1; round <= 1203; ++round) {
            fleet::Changes changes;
            for (int change = 0; change < 50; ++change) {
                changes.removed.push_back({rng.bits() % devices});
                changes.devices.push_back({.eid = {rng.bits() % devices}, .session = round});
            }
            expected.apply(changes);
            QCOMPARE(pending.add(std::make_shared<const fleet::Changes>(changes)), round == 1);
            QCOMPARE_LE(pending.size(), fleet::PendingChanges::maxUnmerged + 2 * devices + 100);
        }
        pending.applyTo(copy);
        QCOMPARE(copy.size(), expected.size());
        for (const fleet::Device& device : expected.all())
            QVERIFY(copy.find(device.eid) && copy.find(device.eid)->session == device.session);
    }
};

MESHDECK_TEST(PendingChangesTest)

} // namespace meshdeck::test

#include "pending_changes_test.moc"
