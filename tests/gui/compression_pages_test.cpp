#include "models/protocol/schc/rule_file.h"
#include "tests/gui/gui_fixture.h"
#include "tests/support/rules.h"
#include "tests/support/runner.h"
#include "ui/compression/compression_page.h"
#include "ui/traffic/traffic_page.h"

#include <QTest>

namespace meshdeck::test {

class CompressionPagesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void goesFromADevicesPacketsToLearnedRules()
    {
        GuiFixture gui({{"admit", "all"}, {"report_interval", "5s"}});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "5"});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("state:up").size(), 5, 30'000);
        const QJsonValue device = gui.cli.devices().at(0);
        QVERIFY(gui.click("nav-devices") &&
                gui.clickDevice(Eui64::parse(device["eid"].toString().toStdString()).value()) &&
                gui.trigger("traffic"));
        QTRY_VERIFY_WITH_TIMEOUT(gui.text("packets").contains("|CSMP|NON|POST|/c|"), 20'000);
        QVERIFY(!gui.text("packets").contains("127.64.0.2:"));
        QTRY_VERIFY(gui.text("packets").contains('|' + device["eid"].toString() + '|'));
        QTRY_VERIFY(gui.text("fields").contains("Uri-Path|c"));
        auto* fields = gui.find<ui::FactView>("fields");
        fields->choose(fields->model()->index(3, 0, fields->model()->index(1, 0)));
        QCOMPARE(gui.find<QPlainTextEdit>("hex")->extraSelections().front().cursor.selectedText(), "b1 63");
        QCOMPARE(gui.window().size(), QSize(1280, 720));

        auto& page = dynamic_cast<ui::TrafficPage&>(gui.window().currentPage());
        page.saveCapture(gui.cli.file("saved.pcap"));
        QTRY_VERIFY(QFile::exists(gui.cli.file("saved.pcap")));
        page.openCapture(gui.cli.file("saved.pcap"));
        QTRY_VERIFY(gui.text("trafficStatus").startsWith("saved.pcap") && gui.text("packets").contains("|POST|/c|"));

        QVERIFY(gui.click("learnFromTraffic"));
        QTRY_VERIFY(gui.text("outcome").contains("saved"));
        QVERIFY(gui.click("save"));
        QTRY_COMPARE(gui.text("ruleSetUsers"), "For no device.");
        QVERIFY(gui.click("assignRules"));
        QTRY_COMPARE(gui.find<QComboBox>("ruleSet")->currentText(), "Learned");
        QVERIFY(gui.click("save"));
        QTRY_COMPARE(gui.text("ruleSetUsers"), "For every device without a set.");
        QVERIFY(gui.click("nav-traffic") && gui.trigger("tryPacket"));
        QTRY_VERIFY(gui.text("benchSummary").contains("bytes travel as"));
    }

    void editsUndoesAndTriesARule()
    {
        const GuiFixture gui;
        QVERIFY(gui.click("nav-compression") && gui.click("createFirst"));
        gui.type("name", "<b>mine");
        QVERIFY(gui.click("save"));
        QTRY_COMPARE(gui.text("ruleSetUsers"), "For no device.");
        QVERIFY(gui.trigger("addRule"));
        QAbstractItemModel* entries = gui.find<QTableView>("entries")->model();
        QVERIFY(!entries->setData(entries->index(4, views::EntryTableModel::Operator), "most"));
        VERIFY_CONTAINS(gui.text("ruleError"), "such as MSB(12)");
        QVERIFY(entries->setData(entries->index(4, views::EntryTableModel::Target), "0"));
        QVERIFY(entries->setData(entries->index(4, views::EntryTableModel::Operator), "msb 17"));
        VERIFY_CONTAINS(gui.text("findings"), "can never match");
        QVERIFY(gui.trigger("undo"));
        VERIFY_CONTAINS(gui.text("findings"), "The check finds nothing wrong.");
        QVERIFY(entries->setData(entries->index(4, views::EntryTableModel::Operator), "MSB(14)"));
        QCOMPARE(gui.window().size(), QSize(1280, 720));

        gui.find<QTabWidget>("compressionTabs")->setCurrentIndex(1);
        gui.type("benchInput", "40 01 00 03");
        QCOMPARE(gui.text("benchResult"), "010007");
        gui.type("benchInput", "40 01 00 04");
        VERIFY_CONTAINS(gui.text("trials"), "COAP.MID is 4, whose first 14 bits");
        VERIFY_CONTAINS(gui.text("ruleSetUsers"), "Not saved.");
        QVERIFY(gui.click("saveRules"));
        QTRY_COMPARE(gui.text("ruleSetUsers"), "For no device.");
        gui.cli.require({"schc", "export", "<b>mine", "--out", gui.cli.file("mine.json")});
        QCOMPARE(schc::readRuleFile(gui.cli.file("mine.json")).value().rules.at(1).entries.at(4).msb, 14);
    }

    void keepsARefusedImportForMending()
    {
        const GuiFixture gui;
        QVERIFY(gui.click("nav-compression"));
        writeFile(gui.cli.file("clash.json"), ruleFile({uncompressedJson("0/2"), uncompressedJson("1/4")}));
        dynamic_cast<ui::CompressionPage&>(gui.window().currentPage()).importFile(gui.cli.file("clash.json"));
        QTRY_VERIFY(gui.text("compressionProblem").contains("prefix"));
        QVERIFY(gui.trigger("removeRule") && gui.click("saveRules"));
        QTRY_COMPARE(gui.text("ruleSetUsers"), "For no device.");
        QVERIFY(!gui.find<QLabel>("compressionProblem"));
    }
};

MESHDECK_TEST(CompressionPagesTest)

} // namespace meshdeck::test

#include "compression_pages_test.moc"
