#include "models/simulation/mesh_plan.h"
#include "tests/gui/desk.h"
#include "tests/support/runner.h"
#include "ui/chart/time_chart.h"
#include "ui/events/notifier.h"
#include "ui/mesh/mesh_view.h"

#include "models/base/text.h"
#include <QSignalSpy>

namespace meshdeck::test {

class OperationsPagesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void clicksThroughAnImport()
    {
        Desk desk;
        QVERIFY(desk.click("nav-devices"));
        desk.drop("fleet.csv",
                  "Our meters\nMeter ID;Name;Street\n00173B1122334455;Z\xE4hler;Main St\n1,73E+15;Lamp;\n");
        QTRY_VERIFY(desk.text("importStatus").contains("No column is called eid"));
        for (int step = 0; step < 2; ++step)
            QTest::keyClick(desk.find<QComboBox>("role-0"), Qt::Key_Down);
        QTRY_VERIFY(desk.text("problems").contains("4|A spreadsheet has turned"));
        QVERIFY(!desk.find<QPushButton>("import")->isEnabled());
        QVERIFY(desk.click("skipBad") && desk.click("import"));
        QTRY_COMPARE(desk.text("importStatus"), "1 added, 0 updated, 0 unchanged, 1 skipped.");
        QVERIFY(desk.click("cancel") && desk.clickDevice({0x00173B1122334455}));
        QTRY_COMPARE(desk.text("deviceTitle"), "Zähler");
        VERIFY_CONTAINS(desk.text("summary"), "street|Main St");
        QCOMPARE(desk.window().size(), QSize(1280, 720));

        QVERIFY(desk.trigger("retire") && desk.click("save"));
        QTRY_COMPARE(desk.text("deviceState"), "Retired");
        QVERIFY(desk.click("nav-events") && desk.click("log-2"));
        QTRY_VERIFY(desk.text("auditList").contains("|1|Imported an inventory"));
    }

    void clicksThroughCommandsAndGroups()
    {
        Desk desk({{"admit", "all"}});
        const auto simulator = desk.site.start({"simulate", "--nms", desk.address(), "--devices", "11"});
        const Eui64 first = simulation::planMesh(11, 1).front().eid;
        QVERIFY(desk.click("nav-devices"));
        QTRY_COMPARE_WITH_TIMEOUT(desk.site.devices("state:up").size(), 11, 30'000);
        QVERIFY(desk.clickDevice(first));
        QVERIFY(desk.trigger("browse"));
        desk.type("regIntervalMax", "4000");
        QVERIFY(desk.click("write") && desk.click("agree"));
        QTRY_COMPARE(desk.text("jobSummary"), "1 of 1 done");
        QVERIFY(desk.click("close"));
        desk.type("regIntervalMax", "1");
        QVERIFY(desk.click("read"));
        QTRY_COMPARE(desk.text("regIntervalMax"), "4000");
        QVERIFY(desk.click("close"));
        desk.clickTab(3);
        QTRY_VERIFY(desk.find<ui::TimeChart>({}) && desk.find<ui::TimeChart>({})->sampleCount() > 0);

        desk.table()->selectAll();
        QVERIFY(desk.trigger("ping"));
        desk.type("target", "2001:db8::1");
        QVERIFY(desk.click("save"));
        QTRY_COMPARE_WITH_TIMEOUT(desk.text("jobSummary"), "10 of 11 done, 1 failed", 30'000);
        VERIFY_CONTAINS(desk.text("results"), "It cannot ping: 4.04");
        QVERIFY(desk.click("close") && desk.click("nav-groups"));

        QTRY_COMPARE(desk.text("groupName"), "default");
        desk.type("report_interval", "5m");
        QVERIFY(desk.click("saveGroup"));
        QTRY_VERIFY(desk.text("groupList").startsWith("default|11|1")); // One may have reported meanwhile.
        QVERIFY(desk.click("push") && desk.click("save"));
        QTRY_COMPARE(desk.site.devices("config:differs").size(), 0);
    }

    void followsTheDemosOutageFromItsAlarmToTheMesh()
    {
        Desk desk;
        const QSignalSpy notified(desk.window().findChild<ui::Notifier*>(), &ui::Notifier::notified);
        QVERIFY(desk.click("tryDemo") && desk.click("nav-events") && desk.click("notify"));
        QTRY_VERIFY_WITH_TIMEOUT(
            desk.text("eventList").contains(QRegularExpression("^Critical.*cuts off \\d\\d devices")), 180'000);
        QTRY_VERIFY(!notified.isEmpty());
        desk.find<QTreeView>("eventList")->setCurrentIndex(desk.find<QTreeView>("eventList")->model()->index(0, 0));
        QVERIFY(desk.click("acknowledge"));
        QTRY_VERIFY(desk.text("eventList").startsWith("Acknowledged by"));

        QVERIFY(desk.click("showMesh"));
        QTRY_VERIFY(desk.text("meshFacts").contains("State|Down"));
        const ui::MeshView& view = *desk.find<ui::MeshView>("meshView");
        const auto hidden = [&] {
            return std::ranges::count(view.layout().spots, false, &views::MeshLayout::Spot::isShown);
        };
        QVERIFY(desk.click("fold"));
        QCOMPARE(hidden(), view.layout().spots[static_cast<std::size_t>(view.selected())].descendants);
        desk.type("find", toText(view.mesh().nodes(view.selected() + 1).eid()) + '\r');
        QCOMPARE(hidden(), 0);
        QCOMPARE(desk.window().size(), QSize(1280, 720));

        const QString neighbour = toText(view.mesh().nodes(view.selected()).eid());
        desk.find<QWidget>("mesh")->findChild<QAction*>("events")->trigger();
        QTRY_VERIFY(desk.find<QTreeView>("eventList")->isVisible());
        QCOMPARE(desk.text("text"), neighbour);
        QTRY_VERIFY(!desk.text("eventList").contains("cuts off"));
    }
};

MESHDECK_TEST(OperationsPagesTest)

} // namespace meshdeck::test

#include "operations_pages_test.moc"
