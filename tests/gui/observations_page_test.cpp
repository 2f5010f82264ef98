#include "tests/gui/gui_fixture.h"
#include "tests/support/runner.h"
#include "ui/chart/time_chart.h"

namespace meshdeck::test {

class ObservationsPageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void observesAResourceThatADeviceLists()
    {
        GuiFixture gui({{"admit", "all"}});
        const auto simulator =
            gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "1", "--profile", "draft"});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("state:up").size(), 1, 30'000);
        QVERIFY(gui.click("nav-devices"));
        QVERIFY(gui.clickDevice(Eui64::parse(gui.cli.devices().at(0)["eid"].toString().toStdString()).value()));
        QVERIFY(gui.trigger("observe"));
        QTRY_VERIFY(gui.text("discovery").contains("3 resources"));
        QVERIFY(gui.click("save"));
        const auto chart = [&] { return gui.find<ui::TimeChart>("valueChart"); };
        QTRY_VERIFY_WITH_TIMEOUT(chart() && chart()->sampleCount() >= 2, 30'000);
        VERIFY_CONTAINS(gui.text("observationList"), "Client|Unicast|None");
        QCOMPARE(gui.window().size(), QSize(1280, 720));
        QVERIFY(gui.click("cancelObservation"));
        QTRY_VERIFY(gui.text("observationList").contains("Cancelled"));
        QVERIFY(gui.click("removeObservation") && gui.click("agree"));
        QTRY_VERIFY(gui.find<QPushButton>("observeFirst"));
    }

    void publishesAProtectedValueAndCountsItsGroup()
    {
        GuiFixture gui({{"coap", "127.0.0.1:0"}, {"observe_wait", "0.2s"}});
        QVERIFY(gui.click("nav-observations") && gui.click("editCredentials") && gui.trigger("add-group"));
        gui.type("name", "lamps");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("credentials").contains("lamps|Group OSCORE"));
        QVERIFY(gui.click("save") && gui.click("publishFirst"));
        gui.type("path", "/dimming");
        gui.type("value", "<b>dim</b>");
        gui.type("threshold", "0");
        gui.type("group", "10.0.0.1");
        QTRY_COMPARE(gui.find<QComboBox>("oscoreGroup")->count(), 2);
        gui.find<QComboBox>("oscoreGroup")->setCurrentIndex(1);
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("error").contains("not multicast"));
        gui.type("group", "239.79.0.3:21000");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("observationList").contains("Server|Group|Group OSCORE"));
        QTRY_COMPARE(gui.text("valueText"), "<b>dim</b>");
        QVERIFY(gui.click("countNow"));
        gui.clickTab(1);
        QTRY_VERIFY(gui.text("noticeLog").contains("nobody hears it"));
    }
};

MESHDECK_TEST(ObservationsPageTest)

} // namespace meshdeck::test

#include "observations_page_test.moc"
