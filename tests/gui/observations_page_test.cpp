#include "tests/gui/desk.h"
#include "tests/support/runner.h"
#include "ui/chart/time_chart.h"

namespace meshdeck::test {

class ObservationsPageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void observesAResourceThatADeviceLists()
    {
        Desk desk({{"admit", "all"}});
        const auto simulator =
            desk.site.start({"simulate", "--nms", desk.address(), "--devices", "1", "--profile", "draft"});
        QTRY_COMPARE_WITH_TIMEOUT(desk.site.devices("state:up").size(), 1, 30'000);
        QVERIFY(desk.click("nav-devices"));
        QVERIFY(desk.clickDevice(Eui64::parse(desk.site.devices().at(0)["eid"].toString().toStdString()).value()));
        QVERIFY(desk.trigger("observe"));
        QTRY_VERIFY(desk.text("discovery").contains("3 resources"));
        QVERIFY(desk.click("save"));
        const auto chart = [&] { return desk.find<ui::TimeChart>("valueChart"); };
        QTRY_VERIFY_WITH_TIMEOUT(chart() && chart()->sampleCount() >= 2, 30'000);
        VERIFY_CONTAINS(desk.text("observationList"), "Client|Unicast|None");
        QCOMPARE(desk.window().size(), QSize(1280, 720));
        QVERIFY(desk.click("cancelObservation"));
        QTRY_VERIFY(desk.text("observationList").contains("Cancelled"));
        QVERIFY(desk.click("removeObservation") && desk.click("agree"));
        QTRY_VERIFY(desk.find<QPushButton>("observeFirst"));
    }

    void publishesAProtectedValueAndCountsItsGroup()
    {
        Desk desk({{"coap", "127.0.0.1:0"}, {"observe_wait", "0.2s"}});
        QVERIFY(desk.click("nav-observations") && desk.click("editCredentials") && desk.trigger("add-group"));
        desk.type("name", "lamps");
        QVERIFY(desk.click("save"));
        QTRY_VERIFY(desk.text("credentials").contains("lamps|Group OSCORE"));
        QVERIFY(desk.click("save") && desk.click("publishFirst"));
        desk.type("path", "/dimming");
        desk.type("value", "<b>dim</b>");
        desk.type("threshold", "0");
        desk.type("group", "10.0.0.1");
        QTRY_COMPARE(desk.find<QComboBox>("oscoreGroup")->count(), 2);
        desk.find<QComboBox>("oscoreGroup")->setCurrentIndex(1);
        QVERIFY(desk.click("save"));
        QTRY_VERIFY(desk.text("error").contains("not multicast"));
        desk.type("group", "239.79.0.3:21000");
        QVERIFY(desk.click("save"));
        QTRY_VERIFY(desk.text("observationList").contains("Server|Group|Group OSCORE"));
        QTRY_COMPARE(desk.text("valueText"), "<b>dim</b>");
        QVERIFY(desk.click("countNow"));
        desk.clickTab(1);
        QTRY_VERIFY(desk.text("noticeLog").contains("nobody hears it"));
    }
};

MESHDECK_TEST(ObservationsPageTest)

} // namespace meshdeck::test

#include "observations_page_test.moc"
