#include "tests/gui/gui_fixture.h"
#include "tests/support/path_fixture.h"
#include "tests/support/runner.h"
#include "ui/chart/time_chart.h"

namespace meshdeck::test {

class PerformancePageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void measuresADeviceFromItsMenu()
    {
        GuiFixture gui({{"admit", "all"}});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "1"});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("state:up").size(), 1, 30'000);
        QVERIFY(gui.click("nav-devices"));
        QVERIFY(gui.clickDevice(Eui64::parse(gui.cli.devices().at(0)["eid"].toString().toStdString()).value()));
        QVERIFY(gui.trigger("measure"));
        gui.type("interval", "soon");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("error").contains("“soon” is not a number"));
        gui.type("interval", "20");
        QVERIFY(gui.click("save"));
        const auto chart = [&] { return gui.find<ui::TimeChart>("delayChart"); };
        QTRY_VERIFY_WITH_TIMEOUT(chart() && chart()->sampleCount() >= 2, 30'000);
        QCOMPARE(gui.window().size(), QSize(1280, 720));

        QVERIFY(gui.trigger("stopProbe"));
        QTRY_VERIFY(gui.text("flowList").contains("Stopped"));
        QVERIFY(gui.trigger("removeFlow") && gui.click("agree"));
        QTRY_VERIFY(gui.find<QPushButton>("measureFirst"));
    }

    void namesTheBadSegmentOfADroppedCapture()
    {
        GuiFixture gui;
        PathFixture fixture({.path = {{{}, {}, {.lossDown = 0.2}}}});
        fixture.capture(1, gui.cli.file("whole.pcap"));
        fixture.run(500);
        fixture.closeCaptures();
        QVERIFY(gui.click("nav-performance"));
        gui.drop("gateway.pcap", contentOf(gui.cli.file("whole.pcap")).chopped(3));
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("verdict").contains("gateway.pcap and 10.0.0.2:5683"));
        VERIFY_CONTAINS(gui.text("flowNote"), "cut off");
        QCOMPARE_GT(gui.find<ui::TimeChart>("lossChart")->sampleCount(), 50);
    }

    void keepsACredentialWithoutShowingItsSecret()
    {
        GuiFixture gui;
        QVERIFY(gui.click("nav-performance") && gui.click("editCredentials") && gui.trigger("add-0"));
        gui.type("name", "lamps");
        gui.type("identity", "console");
        gui.type("psk", "sesame");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("credentials").contains("lamps"));
        QVERIFY(!gui.text("credentials").contains("sesame"));
    }
};

MESHDECK_TEST(PerformancePageTest)

} // namespace meshdeck::test

#include "performance_page_test.moc"
