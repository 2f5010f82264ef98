#include "models/protocol/schc/rule_file.h"
#include "tests/gui/desk.h"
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
        Desk desk({{"admit", "all"}, {"report_interval", "5s"}});
        const auto simulator = desk.site.start({"simulate", "--nms", desk.address(), "--devices", "5"});
        QTRY_COMPARE_WITH_TIMEOUT(desk.site.devices("state:up").size(), 5, 30'000);
        const QJsonValue device = desk.site.devices().at(0);
        QVERIFY(desk.click("nav-devices") &&
                desk.clickDevice(Eui64::parse(device["eid"].toString().toStdString()).value()) &&
                desk.trigger("traffic"));
        QTRY_VERIFY_WITH_TIMEOUT(desk.text("packets").contains("|CSMP|NON|POST|/c|"), 20'000);
        QVERIFY(!desk.text("packets").contains("127.64.0.2:"));
        QTRY_VERIFY(desk.text("fields").contains("Uri-Path|c"));
        auto* fields = desk.find<ui::FactView>("fields");
        fields->choose(fields->model()->index(3, 0, fields->model()->index(1, 0)));
        QCOMPARE(desk.find<QPlainTextEdit>("hex")->extraSelections().front().cursor.selectedText(), "b1 63");
        QCOMPARE(desk.window().size(), QSize(1280, 720));

        auto& page = dynamic_cast<ui::TrafficPage&>(desk.window().currentPage());
        page.saveCapture(desk.site.file("saved.pcap"));
        QTRY_VERIFY(QFile::exists(desk.site.file("saved.pcap")));
        page.openCapture(desk.site.file("saved.pcap"));
        QTRY_VERIFY(desk.text("trafficStatus").startsWith("saved.pcap") && desk.text("packets").contains("|POST|/c|"));

        QVERIFY(desk.click("learnFromTraffic"));
        QTRY_VERIFY(desk.text("outcome").contains("saved"));
        QVERIFY(desk.click("save"));
        QTRY_COMPARE(desk.text("ruleSetUsers"), "For no device.");
        QVERIFY(desk.click("assignRules"));
        QTRY_COMPARE(desk.find<QComboBox>("ruleSet")->currentText(), "Learned");
        QVERIFY(desk.click("save"));
        QTRY_COMPARE(desk.text("ruleSetUsers"), "For every device without a set.");
        QVERIFY(desk.click("nav-traffic") && desk.trigger("tryPacket"));
        QTRY_VERIFY(desk.text("benchSummary").contains("bytes travel as"));
    }

    void editsUndoesAndTriesARule()
    {
        const Desk desk;
        QVERIFY(desk.click("nav-compression") && desk.click("createFirst"));
        desk.type("name", "<b>mine");
        QVERIFY(desk.click("save"));
        QTRY_COMPARE(desk.text("ruleSetUsers"), "For no device.");
        QVERIFY(desk.trigger("addRule"));
        QAbstractItemModel* entries = desk.find<QTableView>("entries")->model();
        QVERIFY(!entries->setData(entries->index(4, views::EntryTableModel::Operator), "most"));
        VERIFY_CONTAINS(desk.text("ruleError"), "such as MSB(12)");
        QVERIFY(entries->setData(entries->index(4, views::EntryTableModel::Target), "0"));
        QVERIFY(entries->setData(entries->index(4, views::EntryTableModel::Operator), "msb 17"));
        VERIFY_CONTAINS(desk.text("findings"), "can never match");
        QVERIFY(desk.trigger("undo"));
        VERIFY_CONTAINS(desk.text("findings"), "The check finds nothing wrong.");
        QVERIFY(entries->setData(entries->index(4, views::EntryTableModel::Operator), "MSB(14)"));
        QCOMPARE(desk.window().size(), QSize(1280, 720));

        desk.find<QTabWidget>("compressionTabs")->setCurrentIndex(1);
        desk.type("benchInput", "40 01 00 03");
        QCOMPARE(desk.text("benchResult"), "010007");
        desk.type("benchInput", "40 01 00 04");
        VERIFY_CONTAINS(desk.text("trials"), "COAP.MID is 4, whose first 14 bits");
        VERIFY_CONTAINS(desk.text("ruleSetUsers"), "Not saved.");
        QVERIFY(desk.click("saveRules"));
        QTRY_COMPARE(desk.text("ruleSetUsers"), "For no device.");
        desk.site.run({"schc", "export", "<b>mine", "--out", desk.site.file("mine.json")});
        QCOMPARE(schc::readRuleFile(desk.site.file("mine.json")).value().rules.at(1).entries.at(4).msb, 14);
    }

    void keepsARefusedImportForMending()
    {
        const Desk desk;
        QVERIFY(desk.click("nav-compression"));
        writeFile(desk.site.file("clash.json"), ruleFile({uncompressedJson("0/2"), uncompressedJson("1/4")}));
        dynamic_cast<ui::CompressionPage&>(desk.window().currentPage()).importFile(desk.site.file("clash.json"));
        QTRY_VERIFY(desk.text("compressionProblem").contains("prefix"));
        QVERIFY(desk.trigger("removeRule") && desk.click("saveRules"));
        QTRY_COMPARE(desk.text("ruleSetUsers"), "For no device.");
        QCOMPARE(desk.text("compressionProblem"), "");
    }
};

MESHDECK_TEST(CompressionPagesTest)

} // namespace meshdeck::test

#include "compression_pages_test.moc"
