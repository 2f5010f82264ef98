#include "models/dashboards/dashboards.h"
#include "models/dashboards/layout.h"
#include "models/simulation/rng.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class DashboardsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void arrangesAnyPanelsInsideTheGridAndApart()
    {
        simulation::Rng rng(21);
        for (int round = 0; round < 200; ++round) {
            api::Dashboard dashboard;
            for (std::uint32_t left = rng.below(12); left > 0; --left) {
                api::Panel& panel = *dashboard.add_panels();
                panel.set_column(rng.below(14));
                panel.set_row(rng.chance(0.1) ? UINT32_MAX : rng.below(9));
                panel.set_width(rng.below(15));
                panel.set_height(rng.below(7));
            }
            dashboards::arrange(dashboard);
            dashboards::addPanel(dashboard, {});
            for (const api::Panel& one : dashboard.panels()) {
                const QRect cells = dashboards::cellsOf(one);
                QVERIFY(cells.isValid() && cells.right() < dashboards::gridColumns);
                QCOMPARE(std::ranges::count_if(
                             dashboard.panels(),
                             [&](const api::Panel& other) { return cells.intersects(dashboards::cellsOf(other)); }),
                         1);
            }
        }
    }

    void readsBackWhatItExports()
    {
        for (api::Dashboard dashboard : dashboards::builtInDashboards()) {
            const auto read = dashboards::fromFile(dashboards::toFile(dashboard));
            VERIFY_OK(read);
            dashboard.clear_built_in();
            dashboards::arrange(dashboard);
            QCOMPARE(read->DebugString(), dashboard.DebugString());
        }
        VERIFY_CONTAINS(errorOf(dashboards::fromFile(R"({"panels": [{"kind": "pie"}]})")),
                        "“panels.kind” does not fit. Expected: history, histogram");
        VERIFY_CONTAINS(errorOf(dashboards::fromFile(R"({"panels": [{"row": -1}]})")), "panels.row");
        VERIFY_CONTAINS(errorOf(dashboards::fromFile(R"({"panels": [{"colour": 1}]})")), "no key “panels.colour”");
    }
};

MESHDECK_TEST(DashboardsTest)

} // namespace meshdeck::test

#include "dashboards_test.moc"
