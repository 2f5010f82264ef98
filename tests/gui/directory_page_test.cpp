#include "tests/gui/desk.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class DirectoryPageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void goesFromADeviceToItsReplicatedResourceAndBack()
    {
        Desk desk({{"admit", "all"}});
        Site other;
        other.serve({"--coap", "127.0.0.1:0"});
        const auto simulator = desk.site.start({"simulate", "--nms", desk.address(), "--devices", "20", "--profile",
                                                "draft", "--directory", "coap://" + other.coap});
        QVERIFY(desk.click("nav-directory") && desk.click("addUpstream"));
        desk.type("uri", "coap://" + other.coap + "/rd");
        QVERIFY(desk.click("save"));
        QTRY_VERIFY(desk.text("error").contains("without a path"));
        desk.type("uri", other.coap);
        QVERIFY(desk.click("save"));
        QTRY_VERIFY_WITH_TIMEOUT(
            desk.find<QWidget>("replication") &&
                desk.find<QWidget>("replication")->accessibleDescription().contains("Current · 20 endpoints"),
            30'000);
        desk.type("directorySearch", "rt=nothing");
        QTRY_COMPARE(desk.text("directoryNote"), "No endpoint matches.");

        QTRY_COMPARE_WITH_TIMEOUT(desk.site.devices("state:up").size(), 20, 30'000);
        const QString eid = desk.site.devices("model:SIM-LIGHT").at(0)["eid"].toString();
        QVERIFY(desk.click("nav-devices") && desk.clickDevice(Eui64::parse(eid.toStdString()).value()) &&
                desk.trigger("resources"));
        QTRY_COMPARE(desk.text("resourceTitle"), "/light/level");
        QVERIFY(desk.click("putResource"));
        desk.type("value", "12");
        QVERIFY(desk.click("save"));
        QTRY_COMPARE(desk.text("resourceAnswer"), "2.04 Changed");
        QVERIFY(desk.click("getResource"));
        QTRY_COMPARE(desk.text("resourceAnswer"), "2.05 Content\n12");
        QCOMPARE(desk.window().size(), QSize(1280, 720));
        QVERIFY(desk.trigger("showDevice"));
        QTRY_COMPARE(desk.window().currentPage().objectName(), "devices");
    }

    void linksAnEndpointToADeviceByItsAddress()
    {
        Desk desk({{"admit", "all"}});
        Site other;
        other.serve({"--coap", "127.0.0.1:0"});
        const auto simulator = desk.site.start({"simulate", "--nms", desk.address(), "--devices", "1"});
        QTRY_COMPARE_WITH_TIMEOUT(desk.site.devices("state:up").size(), 1, 30'000);
        const QString eid = desk.site.devices().at(0)["eid"].toString();
        other.run({"resource", "post", "coap://" + other.coap + "/rd?ep=%3Cb%3Ex&base=coap://127.64.0.1:5683"});
        desk.site.run({"directory", "add-upstream", "coap://" + other.coap});
        QTRY_COMPARE(desk.site.run({"directory", "list", "--json", "--search", "device:" + eid})
                         .json()["sectors"][0]["endpoints"][0]["eid"],
                     eid);
        QVERIFY(desk.click("nav-directory"));
        QTRY_VERIFY(desk.text("endpointTree").contains("<b>x"));
    }
};

MESHDECK_TEST(DirectoryPageTest)

} // namespace meshdeck::test

#include "directory_page_test.moc"
