#include "tests/gui/desk.h"
#include "tests/support/path_lab.h"
#include "tests/support/runner.h"
#include "ui/chart/time_chart.h"

namespace meshdeck::test {

class PerformancePageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void measuresADeviceFromItsMenu()
    {
        Desk desk({{"admit", "all"}});
        const auto simulator = desk.site.start({"simulate", "--nms", desk.address(), "--devices", "1"});
        QTRY_COMPARE_WITH_TIMEOUT(desk.site.devices("state:up").size(), 1, 30'000);
        QVERIFY(desk.click("nav-devices"));
        QVERIFY(desk.clickDevice(Eui64::parse(desk.site.devices().at(0)["eid"].toString().toStdString()).value()));
        QVERIFY(desk.trigger("measure"));
        desk.type("interval", "soon");
        QVERIFY(desk.click("save"));
        QTRY_VERIFY(desk.text("error").contains("“soon” is not a number"));
        desk.type("interval", "20");
        QVERIFY(desk.click("save"));
        const auto chart = [&] { return desk.find<ui::TimeChart>("delayChart"); };
        QTRY_VERIFY_WITH_TIMEOUT(chart() && chart()->sampleCount() >= 2, 30'000);
        QCOMPARE(desk.window().size(), QSize(1280, 720));

        QVERIFY(desk.trigger("stopProbe"));
        QTRY_VERIFY(desk.text("flowList").contains("Stopped"));
        QVERIFY(desk.trigger("removeFlow") && desk.click("agree"));
        QTRY_VERIFY(desk.find<QPushButton>("measureFirst"));
    }

    void namesTheBadSegmentOfADroppedCapture()
    {
        Desk desk;
        PathLab lab({.path = {{{}, {}, {.lossDown = 0.2}}}});
        lab.capture(1, desk.site.file("whole.pcap"));
        lab.run(500);
        lab.closeCaptures();
        QVERIFY(desk.click("nav-performance"));
        desk.drop("gateway.pcap", contentOf(desk.site.file("whole.pcap")).chopped(3));
        QVERIFY(desk.click("save"));
        QTRY_VERIFY(desk.text("verdict").contains("gateway.pcap and 10.0.0.2:5683"));
        VERIFY_CONTAINS(desk.text("flowNote"), "cut off");
        QCOMPARE_GT(desk.find<ui::TimeChart>("lossChart")->sampleCount(), 50);
    }

    void keepsACredentialWithoutShowingItsSecret()
    {
        Desk desk;
        QVERIFY(desk.click("nav-performance") && desk.click("editCredentials") && desk.trigger("add-0"));
        desk.type("name", "lamps");
        desk.type("identity", "console");
        desk.type("psk", "sesame");
        QVERIFY(desk.click("save"));
        QTRY_VERIFY(desk.text("credentials").contains("lamps"));
        QVERIFY(!desk.text("credentials").contains("sesame"));
    }
};

MESHDECK_TEST(PerformancePageTest)

} // namespace meshdeck::test

#include "performance_page_test.moc"
