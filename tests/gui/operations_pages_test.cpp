#include "models/simulation/mesh_plan.h"
#include "tests/gui/gui_fixture.h"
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
        GuiFixture gui;
        QVERIFY(gui.click("nav-devices"));
        gui.drop("fleet.csv", "Our meters\nMeter ID;Name;Street\n00173B1122334455;Z\xE4hler;Main St\n1,73E+15;Lamp;\n");
        QTRY_VERIFY(gui.text("importStatus").contains("No column is called eid"));
        for (int step = 0; step < 2; ++step)
            QTest::keyClick(gui.find<QComboBox>("role-0"), Qt::Key_Down);
        QTRY_VERIFY(gui.text("problems").contains("4|A spreadsheet has turned"));
        QVERIFY(!gui.find<QPushButton>("import")->isEnabled());
        QVERIFY(gui.click("skipBad") && gui.click("import"));
        QTRY_COMPARE(gui.text("importStatus"), "1 added, 0 updated, 0 unchanged, 1 skipped.");
        QVERIFY(gui.click("cancel") && gui.clickDevice({0x00173B1122334455}));
        QTRY_COMPARE(gui.text("deviceTitle"), "Zähler");
        VERIFY_CONTAINS(gui.text("summary"), "street|Main St");
        QCOMPARE(gui.window().size(), QSize(1280, 720));

        QVERIFY(gui.trigger("retire"));
        QVERIFY(gui.find<QPushButton>("cancel")->isDefault());
        QVERIFY(gui.click("save"));
        QTRY_COMPARE(gui.text("deviceState"), "Retired");
        QVERIFY(gui.click("nav-events") && gui.click("log-2"));
        QTRY_VERIFY(gui.text("auditList").contains("|1|Imported an inventory"));
    }

    void namesAPanAndSetsItsBudget()
    {
        GuiFixture gui({{"admit", "all"}, {"report_interval", "1s"}});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "60"});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("state:up").size(), 60, 30'000);
        QVERIFY(gui.click("nav-pans"));
        QTRY_VERIFY(gui.text("panWarning").contains("Reports alone would take"));
        QTRY_VERIFY(gui.text("relays").contains("dBm"));
        QVERIFY(gui.click("editPan"));
        gui.type("name", "<b>Harbour");
        gui.type("budget", "4");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("panList").contains("<b>Harbour|simulated"));
        VERIFY_CONTAINS(gui.text("panList"), "0.0 of 4");
        QCOMPARE(gui.window().size(), QSize(1280, 720));
    }

    void queuesACommandAndCancelsIt()
    {
        GuiFixture gui;
        const Eui64 eid{0x00173B1122334455};
        QVERIFY(gui.click("nav-devices"));
        QVERIFY(!gui.address().isEmpty());
        gui.cli.require({"devices", "add", eid.toString()});
        QVERIFY(gui.clickDevice(eid) && gui.trigger("waitForDevices") && gui.trigger("refreshAll"));
        QTRY_VERIFY(gui.text("jobSummary").contains("1 waiting until"));
        QVERIFY(gui.click("close") && gui.click("commands"));
        QTRY_VERIFY(gui.text("jobs").contains("1 waiting until"));
        QVERIFY(gui.click("stopJob"));
        QTRY_VERIFY(gui.text("jobs").contains("1 cancelled"));
    }

    void clicksThroughCommandsAndGroups()
    {
        GuiFixture gui({{"admit", "all"}});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "11"});
        const Eui64 first = simulation::planMesh(11, 1).front().eid;
        QVERIFY(gui.click("nav-devices"));
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("state:up").size(), 11, 30'000);
        QVERIFY(gui.clickDevice(first));
        QVERIFY(gui.trigger("browse"));
        gui.type("regIntervalMax", "4000");
        QVERIFY(gui.click("write") && gui.click("agree"));
        QTRY_COMPARE(gui.text("jobSummary"), "1 of 1 done");
        QVERIFY(gui.click("close"));
        gui.type("regIntervalMax", "1");
        QTest::keyClick(gui.find<QLineEdit>("regIntervalMax"), Qt::Key_Return);
        QTRY_COMPARE(gui.text("regIntervalMax"), "4000");
        QVERIFY(gui.click("close"));
        gui.clickTab(3);
        QTRY_VERIFY(gui.find<ui::TimeChart>({}) && gui.find<ui::TimeChart>({})->sampleCount() > 0);

        gui.table()->selectAll();
        QVERIFY(gui.trigger("ping"));
        gui.type("target", "2001:db8::1");
        QVERIFY(gui.click("save"));
        QTRY_COMPARE_WITH_TIMEOUT(gui.text("jobSummary"), "10 of 11 done, 1 failed", 30'000);
        VERIFY_CONTAINS(gui.text("results"), "It cannot ping: 4.04");
        QVERIFY(gui.click("close") && gui.click("nav-groups"));

        QTRY_COMPARE(gui.text("groupName"), "default");
        gui.type("report_interval", "5m");
        QVERIFY(gui.click("saveGroup"));
        QTRY_VERIFY(gui.text("groupList").startsWith("default|11|1")); // One may have reported meanwhile.
        QVERIFY(gui.click("push") && gui.click("save"));
        QTRY_COMPARE(gui.cli.devices("config:differs").size(), 0);
    }

    void showsTheEventsAndTheMedianOfManyDevices()
    {
        GuiFixture gui({{"admit", "all"}, {"report_interval", "2s"}});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "30"});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("state:up").size(), 30, 30'000);
        const qsizetype meters = gui.cli.devices("model:SIM-METER").size();
        QVERIFY(meters > 8);
        gui.type("search", "model:SIM-METER");
        QTRY_COMPARE(gui.text("count"), QString("%1 of 30 devices").arg(meters));
        gui.table()->selectAll();
        QVERIFY(gui.trigger("compare"));
        QTRY_VERIFY_WITH_TIMEOUT(gui.find<ui::TimeChart>({})->sampleCount() > 0, 20'000);
        VERIFY_CONTAINS(gui.find<ui::TimeChart>({})->toCsv(), "Median");

        QVERIFY(gui.click("close") && gui.trigger("events"));
        QTRY_COMPARE(gui.text("eventList").count("for the first time"), meters);
        QVERIFY(gui.click("onlyDevices"));
        QTRY_COMPARE(gui.text("eventList").count("for the first time"), 30);
    }

    void followsTheDemosOutageFromItsAlarmToTheMesh()
    {
        GuiFixture gui;
        const QSignalSpy notified(gui.window().findChild<ui::Notifier*>(), &ui::Notifier::notified);
        QVERIFY(gui.click("tryDemo") && gui.click("nav-events") && gui.click("notify"));
        QTRY_VERIFY_WITH_TIMEOUT(
            gui.text("eventList").contains(QRegularExpression("^Critical.*cuts off \\d\\d devices")), 180'000);
        QTRY_VERIFY(!notified.isEmpty());
        gui.find<QTreeView>("eventList")->setCurrentIndex(gui.find<QTreeView>("eventList")->model()->index(0, 0));
        QVERIFY(gui.click("acknowledge"));
        QTRY_VERIFY(gui.text("eventList").startsWith("Acknowledged by"));

        QVERIFY(gui.click("showMesh"));
        QTRY_VERIFY(gui.text("meshFacts").contains("State|Down"));
        const ui::MeshView& view = *gui.find<ui::MeshView>("meshView");
        const auto hidden = [&] {
            return std::ranges::count(view.layout().spots, false, &views::MeshLayout::Spot::isShown);
        };
        QVERIFY(gui.click("fold"));
        QCOMPARE(hidden(), view.layout().spots[static_cast<std::size_t>(view.selected())].descendants);
        gui.type("find", toText(view.mesh().nodes(view.selected() + 1).eid()) + '\r');
        QCOMPARE(hidden(), 0);
        QCOMPARE(gui.window().size(), QSize(1280, 720));

        const QString neighbour = toText(view.mesh().nodes(view.selected()).eid());
        gui.find<QWidget>("mesh")->findChild<QAction*>("events")->trigger();
        QTRY_VERIFY(gui.find<QTreeView>("eventList")->isVisible());
        QCOMPARE(gui.text("text"), neighbour);
        QTRY_VERIFY(!gui.text("eventList").contains("cuts off"));
        QVERIFY(gui.click("log-2"));
        gui.find<QLineEdit>("text")->clear();
        QTRY_VERIFY(gui.text("auditList").contains("Acknowledged 1 alarm"));
        QVERIFY(!gui.text("auditList").contains("Published"));
    }
};

MESHDECK_TEST(OperationsPagesTest)

} // namespace meshdeck::test

#include "operations_pages_test.moc"
