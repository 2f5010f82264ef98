#include "models/base/text.h"
#include "tests/gui/gui_fixture.h"
#include "tests/support/peer.h"
#include "tests/support/rules.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

/// What can cut devices off, or lose an operator's work, says so first.
class WarningsTest : public QObject {
    Q_OBJECT

    static Eui64 eidOf(const QJsonValue& device) { return Eui64::parse(device["eid"].toString()).value(); }

private Q_SLOTS:
    void leavesTheServiceRunningWhenTheWindowCloses()
    {
        const GuiFixture gui;
        QVERIFY(!gui.address().isEmpty());
        gui.cli.require({"devices", "add", "0000000000000001"});
        QVERIFY(!gui.window().close());
        VERIFY_CONTAINS(gui.text("consequence"), "1 device is not watched");
        QVERIFY(gui.click("cancel"));
        QVERIFY(gui.window().isVisible());

        const auto stop = qScopeGuard([&gui] { std::ignore = gui.cli.run({"stop"}); });
        QVERIFY(!gui.window().close() && gui.click("keepService"));
        QTRY_VERIFY_WITH_TIMEOUT(!gui.window().isVisible(), 30'000);
        QVERIFY(gui.cli.run({"status", "--json"}).json()["listening"].toString().startsWith("127.0.0.1:"));
        gui.cli.require({"stop"});
        VERIFY_CONTAINS(gui.cli.run({"stop"}).error, "No service is running");
    }

    void closesAtOnceWithoutADeviceToWatch()
    {
        const GuiFixture gui;
        QVERIFY(!gui.address().isEmpty());
        gui.window().close();
        QTRY_VERIFY(!gui.window().isVisible());
    }

    void countsTheDevicesBehindARelayOnce()
    {
        const GuiFixture gui({{"admit", "all"}, {"report_interval", "2s"}});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "60"});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("state:up hops>0").size(), 60, 30'000);
        QTest::qWait(3000); // The ranking is counted about a second after the last change.
        const QJsonValue relay = gui.cli.run({"pans", "relays", "101", "--json"}).json()[0];
        QVERIFY(relay["behind"].toInt() > 2);
        QVERIFY(gui.click("nav-devices"));
        gui.type("search", relay["eid"].toString());
        QVERIFY(gui.clickDevice(eidOf(relay)) && gui.trigger("reboot"));
        VERIFY_CONTAINS(gui.text("consequence"), QString("\n%1 other devices route").arg(relay["behind"].toInt()));
        GuiFixture::press(Qt::Key_Return); // It must not agree.
        QVERIFY(!QApplication::activeModalWidget());
        QCOMPARE(gui.cli.run({"jobs", "list", "--json"}).json().array().size(), 0);

        const qsizetype near = gui.cli.devices("hops<3").size();
        gui.type("search", "hops<3");
        QTRY_COMPARE(gui.text("count"), QString("%1 of 60 devices").arg(near));
        gui.table()->selectAll();
        QVERIFY(gui.trigger("reboot"));
        VERIFY_CONTAINS(gui.text("consequence"), QString("\n%1 other devices route").arg(60 - near));
    }

    void warnsOfOtherRulesAndThenRaisesOneAlarm()
    {
        const GuiFixture gui({{"admit", "all"}, {"report_interval", "1s"}, {"schc", "127.0.0.1:0"}});
        QVERIFY(!gui.address().isEmpty());
        writeFile(gui.cli.file("held.json"), ruleFile({uncompressedJson("0/8")}));
        writeFile(gui.cli.file("other.json"), ruleFile({uncompressedJson("1/8")}));
        for (const QString name : {"held", "other"})
            gui.cli.require({"schc", "save", name, "--rules", gui.cli.file(name + ".json")});
        gui.cli.require({"schc", "assign", "held", "--default"});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "6", "--schc",
                                              gui.cli.run({"status", "--json"}).json()["schc"].toString(),
                                              "--schc-rules", gui.cli.file("held.json")});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("state:up").size(), 6, 30'000);

        QVERIFY(gui.click("nav-compression") && gui.click("assignRules"));
        QTRY_COMPARE(gui.find<QComboBox>("ruleSet")->count(), 3);
        gui.find<QComboBox>("ruleSet")->setCurrentText("other");
        QVERIFY(gui.click("save"));
        QTRY_COMPARE(gui.text("dialogTitle"), "6 devices hold other rules, and will be cut off.");
        QVERIFY(gui.click("agree"));
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("state:down").size(), 6, 30'000);
        QTest::qWait(6000); // By then each would have its incident, or its PAN would.
        const auto openAlarms = [&gui] { return gui.cli.run({"events", "list", "--open", "--json"}).json().array(); };
        QCOMPARE(openAlarms().size(), 1);
        QCOMPARE(openAlarms().at(0)["subject"], "schc_rules");
        QCOMPARE(openAlarms().at(0)["devices"], 6);

        QVERIFY(gui.click("assignRules")); // Going back cuts nobody off, and needs no question.
        QTRY_COMPARE(gui.find<QComboBox>("ruleSet")->count(), 3);
        gui.find<QComboBox>("ruleSet")->setCurrentText("held");
        QVERIFY(gui.click("save"));
        QTRY_COMPARE_WITH_TIMEOUT(openAlarms().size(), 0, 20'000);
    }

    void keepsAValuesProtectionAndShowsItsChange()
    {
        const GuiFixture gui({{"coap", "127.0.0.1:0"}});
        QVERIFY(!gui.address().isEmpty());
        gui.cli.require({"credentials", "new-group", "lamps"});
        gui.cli.require({"observe", "publish", "/dimming", "80", "--oscore-group", "lamps"});
        gui.cli.require({"observe", "publish", "/tariff", "0.31"});
        gui.cli.require(
            {"observe", "start", "coap://" + gui.cli.run({"status", "--json"}).json()["coap"].toString() + "/tariff"});
        QVERIFY(gui.click("nav-observations"));
        QTRY_VERIFY(gui.text("observationList").contains("Client|Unicast"));

        QVERIFY(gui.click("publish"));
        GuiFixture::typeBlindly("/dimming\t5\r");
        const QRegularExpression changed(R"(Group OSCORE\|[^|]*\|5\|)");
        QTRY_VERIFY2(gui.text("observationList").contains(changed), qPrintable(gui.text("observationList")));

        QVERIFY(gui.click("publish"));
        gui.type("path", "/dimming");
        QTRY_COMPARE(gui.find<QComboBox>("oscoreGroup")->currentText(), "lamps");
        gui.find<QComboBox>("oscoreGroup")->setCurrentIndex(0);
        QVERIFY(gui.click("save"));
        VERIFY_CONTAINS(gui.text("consequence"), "loses its Group OSCORE protection");
        QVERIFY(gui.click("cancel") && gui.click("cancel") && gui.click("publish"));
        GuiFixture::typeBlindly("/tariff\t0.35\r");
        QCOMPARE(gui.text("consequence"), "About 1 observer gets “0.35” in place of “0.31” at once.");
        QVERIFY(gui.click("agree") && gui.click("nav-events") && gui.click("log-2"));
        QTRY_VERIFY(gui.text("auditList").contains("|1|Published /tariff. (value: 0.31 → 0.35)"));

        QVERIFY(gui.click("nav-observations"));
        gui.find<QTreeView>("observationList")->selectAll();
        gui.window().currentPage().findChild<QAction*>("removeObservation")->trigger();
        VERIFY_CONTAINS(gui.text("consequence"), "About 1 observer gets no more values.");
    }

    void saysThatNobodyCanReachAValue()
    {
        const GuiFixture gui;
        QVERIFY(!gui.address().isEmpty());
        gui.cli.require({"observe", "publish", "/tariff", "1"});
        const auto problem = [&gui] {
            return gui.cli.run({"observe", "list", "--json"}).json()[0]["problem"].toString();
        };
        VERIFY_CONTAINS(problem(), "Nobody can reach");
        gui.cli.require({"settings", "set", "coap=127.0.0.1:0"});
        QCOMPARE(problem(), "");
    }

    void asksBeforeAGroupsEditIsLost()
    {
        const GuiFixture gui;
        QVERIFY(!gui.address().isEmpty());
        gui.cli.require({"groups", "set", "lights"});
        QVERIFY(gui.click("nav-groups"));
        QTRY_COMPARE(gui.text("groupName"), "default");
        auto* list = gui.find<QTreeView>("groupList");
        gui.type("report_interval", "300");
        list->setCurrentIndex(list->model()->index(1, 0));
        QVERIFY(gui.click("cancel"));
        QTRY_COMPARE(list->currentIndex().row(), 0);
        QCOMPARE(gui.text("report_interval"), "300");

        QVERIFY(gui.click("saveGroup"));
        QTRY_VERIFY(gui.text("outcome").startsWith("Saved"));
        QCOMPARE(gui.cli.run({"audit", "--json"}).json()[0]["text"], "Saved the group default.");
        gui.type("dio_min", "5s");
        list->setCurrentIndex(list->model()->index(1, 0));
        QVERIFY(gui.click("agree"));
        QTRY_COMPARE(gui.text("groupName"), "lights");
        QCOMPARE(gui.text("dio_min"), "");
    }

    void asksBeforeASettingCutsDevicesOff()
    {
        const GuiFixture gui;
        QVERIFY(!gui.address().isEmpty());
        gui.cli.require({"devices", "add", "0000000000000001"});
        QVERIFY(gui.goTo("base path", "Base path"));
        QTRY_COMPARE(gui.text("base_path"), "/");
        gui.type("base_path", "/csmp\r");
        QCOMPARE(gui.text("consequence"), "Base path: Devices that send to the present path are cut off.");
        QVERIFY(gui.click("agree"));
        QTRY_COMPARE(gui.text("outcome"), "Saved.");
        QVERIFY(gui.goTo("standard coap", "Standard CoAP"));
        gui.type("coap", "127.0.0.1:0\r"); // It was off, so no device uses it.
        QTRY_COMPARE(gui.text("outcome"), "Saved.");
    }

    void keepsWhatWasTypedUnlessItIsCancelled()
    {
        const GuiFixture gui;
        QVERIFY(gui.click("nav-groups") && gui.click("addGroup"));
        GuiFixture::typeBlindly("lights");
        GuiFixture::press(Qt::Key_Escape);
        QVERIFY(gui.click("addGroup"));
        QCOMPARE(gui.text("name"), "lights");
        QVERIFY(gui.click("cancel") && gui.click("addGroup"));
        QCOMPARE(gui.text("name"), "");
    }
};

MESHDECK_TEST(WarningsTest)

} // namespace meshdeck::test

#include "warnings_test.moc"
