#include "app/simulator/demo_town.h"
#include "models/geo/sphere.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class DemoTownTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void givesEachDeviceALotOfItsOwnNearItsParent()
    {
        const std::vector<simulation::Node> mesh = simulation::planMesh(2003, 2);
        const std::vector<const simulator::Town::Lot*> lots = simulator::Town::generated().settle(mesh);
        QCOMPARE(std::set(lots.begin(), lots.end()).size(), mesh.size());
        for (std::size_t device = 0; device < mesh.size(); ++device) {
            if (const auto parent = mesh[device].parent)
                QCOMPARE_LT(geo::metresBetween(lots[device]->position, lots[*parent]->position), 600);
        }
    }
};

MESHDECK_TEST(DemoTownTest)

} // namespace meshdeck::test

#include "demo_town_test.moc"
