#include "tests/gui/gui_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class DirectoryPageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void goesFromADeviceToItsReplicatedResourceAndBack()
    {
        GuiFixture gui({{"admit", "all"}});
        CliFixture other;
        other.serve({"--coap", "127.0.0.1:0"});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "20", "--profile",
                                              "draft", "--directory", "coap://" + other.coap});
        QVERIFY(gui.click("nav-directory") && gui.click("addUpstream"));
        gui.type("uri", "coap://" + other.coap + "/rd");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("error").contains("without a path"));
        gui.type("uri", other.coap);
        QVERIFY(gui.click("save"));
        QTRY_VERIFY_WITH_TIMEOUT(
            gui.find<QWidget>("replication") &&
                gui.find<QWidget>("replication")->accessibleDescription().contains("Current · 20 endpoints"),
            30'000);
        gui.type("directorySearch", "rt=nothing");
        QTRY_COMPARE(gui.text("directoryNote"), "No endpoint matches.");

        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("state:up").size(), 20, 30'000);
        const QString eid = gui.cli.devices("model:SIM-LIGHT").at(0)["eid"].toString();
        QVERIFY(gui.click("nav-devices") && gui.clickDevice(Eui64::parse(eid.toStdString()).value()) &&
                gui.trigger("resources"));
        QTRY_COMPARE(gui.text("resourceTitle"), "/light/level");
        QVERIFY(gui.click("putResource"));
        gui.type("value", "12");
        QVERIFY(gui.click("save"));
        QTRY_COMPARE(gui.text("resourceAnswer"), "2.04 Changed");
        QVERIFY(gui.click("getResource"));
        QTRY_COMPARE(gui.text("resourceAnswer"), "2.05 Content\n12");
        QCOMPARE(gui.window().size(), QSize(1280, 720));
        QVERIFY(gui.trigger("showDevice"));
        QTRY_COMPARE(gui.window().currentPage().objectName(), "devices");
    }

    void linksAnEndpointToADeviceByItsAddress()
    {
        GuiFixture gui({{"admit", "all"}});
        CliFixture other;
        other.serve({"--coap", "127.0.0.1:0"});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "1"});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("state:up").size(), 1, 30'000);
        const QString eid = gui.cli.devices().at(0)["eid"].toString();
        other.require({"resource", "post", "coap://" + other.coap + "/rd?ep=%3Cb%3Ex&base=coap://127.64.0.1:5683"});
        gui.cli.require({"directory", "add-upstream", "coap://" + other.coap});
        QTRY_COMPARE(gui.cli.run({"directory", "list", "--json", "--search", "device:" + eid})
                         .json()["sectors"][0]["endpoints"][0]["eid"],
                     eid);
        QVERIFY(gui.click("nav-directory"));
        QTRY_VERIFY(gui.text("endpointTree").contains("<b>x"));

        gui.cli.require({"devices", "add", eid, "--name", "Pump house", "--update"});
        gui.type("directorySearch", "mill");
        QTRY_COMPARE(gui.text("directoryNote"), "No endpoint matches.");
        gui.type("directorySearch", "pump HOUSE");
        QTRY_VERIFY(gui.text("endpointTree").contains("<b>x|Pump house"));
    }
};

MESHDECK_TEST(DirectoryPageTest)

} // namespace meshdeck::test

#include "directory_page_test.moc"
