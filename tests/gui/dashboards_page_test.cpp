#include "tests/gui/gui_fixture.h"
#include "tests/support/runner.h"
#include "ui/dashboards/panel_grid.h"
#include <QComboBox>
#include <QLabel>

namespace meshdeck::test {

class DashboardsPageTest : public QObject {
    Q_OBJECT

    static void choose(const GuiFixture& gui, const QString& name, const QString& text)
    {
        QTRY_VERIFY(gui.find<QComboBox>(name) && gui.find<QComboBox>(name)->findText(text) >= 0);
        auto* box = gui.find<QComboBox>(name);
        box->setCurrentIndex(box->findText(text));
        Q_EMIT box->activated(box->currentIndex());
    }

    static void drag(QWidget* panel, QPoint from, QPoint by)
    {
        QTest::mousePress(panel, Qt::LeftButton, {}, from);
        QTest::mouseMove(panel, from + by);
        QTest::mouseRelease(panel, Qt::LeftButton, {}, from);
    }

private Q_SLOTS:
    void goesFromAVendorsProtoFileToAPinnedChart()
    {
        GuiFixture gui({{"admit", "all"}, {"report_interval", "2s"}});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "3"});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("state:up").size(), 3, 30'000);
        QVERIFY(gui.click("nav-devices"));
        gui.drop("acme.proto", "syntax = \"proto3\";\nimport \"nanopb.proto\";\nmessage Battery { uint32 millivolts = "
                               "1 [(nanopb).int_size = IS_16]; }");
        choose(gui, "message", "Battery");
        gui.type("tlv", "e32473.16");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(!QApplication::activeModalWidget());
        gui.cli.require(
            {"devices", "write", "--filter", "", "--set", "Battery.millivolts=3300"}); // They then report it.

        QVERIFY(gui.click("editFields"));
        QTRY_VERIFY(gui.text("schemaList").contains("e32473.16=Battery"));
        QVERIFY(gui.click("save"));
        choose(gui, "tlv", "Battery");
        QCOMPARE(gui.text("name"), "millivolts");
        gui.type("name", "battery");
        gui.type("unit", "V");
        gui.type("scale", "0,001");
        QVERIFY(gui.click("save"));
        VERIFY_CONTAINS(gui.text("unreported"), "do not have Battery");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("fieldList").contains("battery|Battery.millivolts|Gauge|V"));
        QVERIFY(gui.click("cancel"));
        QTRY_COMPARE_WITH_TIMEOUT(gui.text("deviceTable").count("3.3"), 3, 30'000);

        QVERIFY(gui.clickDevice(*Eui64::parse(gui.cli.devices().at(0)["eid"].toString().toStdString())));
        gui.clickTab(3);
        choose(gui, "metric", "battery");
        QVERIFY(gui.click("pinChart"));
        QTRY_VERIFY(gui.find<QComboBox>("dashboard"));
        QVERIFY(gui.click("save") && gui.click("nav-dashboards"));
        choose(gui, "dashboardChoice", "Pinned");
        QTRY_COMPARE(gui.text("panelTitle"), "battery");
        QTRY_VERIFY_WITH_TIMEOUT(gui.find<ui::TimeChart>("panelChart")->toCsv().endsWith(",3.3\n"), 20'000);
        VERIFY_CONTAINS(gui.find<ui::TimeChart>("panelChart")->toCsv(), "(V)");
    }

    void buildsArrangesAndShowsOnAWallThatRecovers()
    {
        CliFixture service;
        const auto simulator = service.start({"simulate", "--nms", service.serve(), "--devices", "5"});
        GuiFixture gui({}, service.data);
        QVERIFY(gui.click("nav-dashboards"));
        QTRY_COMPARE_WITH_TIMEOUT(gui.text("figure"), "5", 30'000);
        QCOMPARE(gui.window().size(), QSize(1280, 720));

        const auto* grid = gui.find<ui::PanelGrid>("panelGrid");
        const QList<ui::TimeChart*> charts = grid->findChildren<ui::TimeChart*>();
        QWidget* plot = charts[0]->childAt(charts[0]->rect().center());
        drag(plot, plot->rect().center(), {80, 0});
        QVERIFY(!grid->time().isLive());
        QCOMPARE(charts[1]->remarkAtPointer(), charts[0]->remarkAtPointer());
        QVERIFY(!charts[1]->remarkAtPointer().isEmpty());

        const auto stored = [&](int panel) {
            return service.run({"dashboards", "export", "Fleet"}).json()["panels"][panel];
        };
        auto* first = gui.find<ui::PanelView>("panel");
        drag(first, first->rect().bottomRight() - QPoint(5, 5), {first->width(), 0});
        QTRY_VERIFY(stored(0)["width"] == 6 && stored(1)["row"] == 2);
        drag(first, {30, 12}, {first->width(), 0});
        QTRY_COMPARE(stored(0)["column"], 6);

        QVERIFY(gui.click("addPanel"));
        choose(gui, "kind", "Top ten");
        choose(gui, "quantity", "Hops");
        gui.type("filter", "hops>");
        QVERIFY(gui.click("save") && !gui.text("error").isEmpty());
        gui.type("filter", "hops>0");
        QVERIFY(gui.click("save"));
        QTRY_COMPARE(stored(8)["field"], "hops");
        QTRY_VERIFY(!QApplication::activeModalWidget());

        QVERIFY(gui.click("openWall"));
        QVERIFY(grid->time().isLive() && grid->window()->objectName() == "wall");
        service.killService();
        QTRY_VERIFY_WITH_TIMEOUT(gui.find<QLabel>("wallStale") && gui.find<QLabel>("panelError"), 15'000);
        service.serve();
        QTRY_VERIFY_WITH_TIMEOUT(!gui.find<QLabel>("wallStale") && !gui.find<QLabel>("panelError"), 20'000);
        grid->window()->close();
        QCOMPARE(grid->window(), &gui.window());
    }
};

MESHDECK_TEST(DashboardsPageTest)

} // namespace meshdeck::test

#include "dashboards_page_test.moc"
