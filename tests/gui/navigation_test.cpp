#include "tests/gui/gui_fixture.h"
#include "tests/support/peer.h"
#include "tests/support/runner.h"
#include "ui/help/manual.h"
#include "ui/help/manual_view.h"

namespace meshdeck::test {

class NavigationTest : public QObject {
    Q_OBJECT

    static QString pageOf(const GuiFixture& gui) { return gui.window().currentPage().objectName(); }

    static void addTwoDevices(const GuiFixture& gui)
    {
        QVERIFY(!gui.address().isEmpty());
        gui.cli.require({"devices", "add", "0000000000000001", "--name", "Pump house"});
        gui.cli.require({"devices", "add", "0000000000000002", "--name", "Mill lane"});
    }

private Q_SLOTS:
    void goesBackAndForwardToTheDeviceThatWasOpen()
    {
        const GuiFixture gui;
        addTwoDevices(gui);
        QVERIFY(gui.goTo("pump", "Pump house"));
        QTRY_COMPARE(gui.text("deviceTitle"), "Pump house");
        QVERIFY(gui.goTo("mill", "Mill lane"));
        QTRY_COMPARE(gui.text("deviceTitle"), "Mill lane");
        QVERIFY(gui.click("nav-groups"));

        GuiFixture::press(Qt::ALT | Qt::Key_Left);
        QTRY_COMPARE(gui.text("deviceTitle"), "Mill lane");
        GuiFixture::press(Qt::ALT | Qt::Key_Left);
        QTRY_COMPARE(gui.text("deviceTitle"), "Pump house");
        QCOMPARE(gui.text("search"), "eid:0000000000000001");
        QTest::mouseClick(gui.window().windowHandle(), Qt::BackButton);
        QCOMPARE(pageOf(gui), "overview");
        QVERIFY(!gui.window().findChild<QAction*>("goBack")->isEnabled());
        GuiFixture::press(Qt::ALT | Qt::Key_Right);
        QTRY_COMPARE(gui.text("deviceTitle"), "Pump house");
        QVERIFY(gui.click("nav-pans"));
        QVERIFY(!gui.window().findChild<QAction*>("goForward")->isEnabled());
    }

    void findsPagesActionsPansAndSettingsInThePalette()
    {
        const GuiFixture gui({{"admit", "all"}});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "3"});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("state:up pan:101").size(), 3, 30'000);
        gui.cli.require({"pans", "set", "101", "name=Harbour"});
        GuiFixture::press(Qt::CTRL | Qt::Key_K);
        GuiFixture::typeBlindly("firmw\r");
        QTRY_COMPARE(pageOf(gui), "firmware");

        QVERIFY(gui.goTo("tokens", "Tokens…|Settings")); // From a section that has not been shown.
        QTRY_COMPARE(gui.text("dialogTitle"), "Tokens");
        QVERIFY(gui.click("save"));

        QVERIFY(gui.goTo("harb", "PAN Harbour"));
        QCOMPARE(pageOf(gui), "pans");
        QVERIFY(gui.goTo("pm_block", "Block length"));
        QTRY_VERIFY(gui.find<QSpinBox>("pm_block") && gui.find<QSpinBox>("pm_block")->value() == 64);
        QCOMPARE(gui.find<QTreeView>("sections")->currentIndex().data(), "Advanced");

        QTimer dismiss;
        QString entries;
        connect(&dismiss, &QTimer::timeout, [&entries] {
            if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
                entries = menu->actions().front()->text();
                menu->close();
            }
        });
        dismiss.start(20);
        QVERIFY(gui.goTo("base map", "Base map|Map"));
        QTRY_COMPARE(entries, "No base map");
        dismiss.stop();
        QVERIFY(gui.goTo("firmware", "Firmware|Page") && gui.goTo("saved pl", "Saved plans|Firmware"));

        QVERIFY(gui.goTo("new group", "New group…|Groups"));
        GuiFixture::typeBlindly("lights\r");
        QTRY_VERIFY(gui.text("groupList").contains("lights"));
    }

    void opensTheOnlyHitOfASearchFromTheKeyboard()
    {
        const GuiFixture gui;
        addTwoDevices(gui);
        GuiFixture::press(QKeySequence::Find);
        GuiFixture::typeBlindly("pump\r");
        QTRY_COMPARE(gui.text("deviceTitle"), "Pump house");
        QVERIFY(!gui.window().currentPage().findChild<QAction*>("mesh")->isEnabled()); // It has never been heard.

        GuiFixture::press(QKeySequence::Find);
        GuiFixture::typeBlindly("state:unheard\r");
        QTRY_COMPARE(gui.text("count"), "2 devices");
        GuiFixture::press(Qt::Key_Down);
        QTRY_COMPARE(gui.text("deviceTitle"), "Pump house");
    }

    void silencesTheSelectedDevices()
    {
        const GuiFixture gui;
        addTwoDevices(gui);
        QVERIFY(gui.goTo("pump", "Pump house"));
        QTRY_COMPARE(gui.text("deviceTitle"), "Pump house");
        gui.table()->selected().setEids({});
        QVERIFY(gui.goTo("pump", "Pump house")); // The filter is the same this time.
        QVERIFY(QTest::qWaitFor([&] { return gui.table()->selected().eids().size() == 1; }));
        QVERIFY(gui.goTo("silence", "Silence…|Devices"));
        GuiFixture::typeBlindly("A new mast\r");
        QTRY_VERIFY(gui.cli.run({"silences", "list"}).out.contains("eid:0000000000000001"));
    }

    void neverSilencesMoreThanIsSelected()
    {
        const GuiFixture gui;
        QVERIFY(!gui.address().isEmpty());
        QByteArray inventory = "eid\n";
        std::set<std::uint64_t> eids;
        for (std::uint64_t eid = 1; eid <= 250; ++eid) {
            inventory += Eui64{eid}.toString().toLatin1() + '\n';
            eids.insert(eid);
        }
        const QTemporaryDir folder;
        writeFile(folder.filePath("devices.csv"), inventory);
        gui.cli.require({"devices", "import", folder.filePath("devices.csv")});
        gui.type("search", "state:unheard");
        QTRY_COMPARE(gui.text("count"), "250 devices");

        gui.table()->selected().setEids(eids);
        QVERIFY(gui.trigger("silence"));
        QCOMPARE(gui.text("filter"), "state:unheard");
        QVERIFY(gui.click("cancel"));

        eids.erase(250);
        gui.table()->selected().setEids(eids);
        QVERIFY(gui.trigger("silence"));
        QCOMPARE(gui.text("filter"), "");
        VERIFY_CONTAINS(gui.text("error"), "at most 200");
    }

    void showsTheDeviceFilterOnlyWhereItApplies()
    {
        const GuiFixture gui;
        gui.type("search", "state:down");
        QVERIFY(gui.click("nav-firmware"));
        QCOMPARE(gui.text("search"), "");
        QVERIFY(gui.click("nav-directory"));
        QVERIFY(!gui.find<QLineEdit>("search"));
        GuiFixture::press(QKeySequence::Find);
        QCOMPARE(gui.window().focusWidget()->objectName(), "directorySearch");
        QVERIFY(gui.click("nav-map"));
        QCOMPARE(gui.text("search"), "state:down");
    }

    void leavesTheFocusOnNoButtonOfANewPage()
    {
        const GuiFixture gui;
        Peer peer(gui.address());
        QCOMPARE(peer.ask(ScriptedDevice().registration()).value().code, coap::Code::Forbidden);
        QTRY_VERIFY(gui.find<QPushButton>("admit"));
        for (const ui::Page* page : gui.window().findChildren<ui::Page*>()) {
            gui.window().showPage(page->objectName());
            gui.window().showPage("overview");
            QVERIFY2(!qobject_cast<QAbstractButton*>(gui.window().focusWidget()), qPrintable(page->objectName()));
        }
    }

    void opensTheManualAtThePageInView()
    {
        const GuiFixture gui;
        for (const ui::Page* page : gui.window().findChildren<ui::Page*>())
            QVERIFY2(!ui::manualText(ui::manualFileFor(page->objectName())).isEmpty(), qPrintable(page->objectName()));
        QVERIFY(gui.click("nav-firmware"));
        GuiFixture::press(Qt::Key_F1);
        auto* manual = gui.window().findChild<ui::ManualView*>();
        QVERIFY(manual);
        QCOMPARE(manual->file(), "firmware.md");
        Q_EMIT manual->anchorClicked(QUrl("radio.md#the-budget"));
        QCOMPARE(manual->file(), "radio.md");
        QCOMPARE(manual->cursorForPosition({40, 6}).block().text(), "The budget");
    }

    void listsTheShortcutsAndTheLicence()
    {
        const GuiFixture gui;
        GuiFixture::press(Qt::CTRL | Qt::Key_Slash);
        VERIFY_CONTAINS(gui.text("shortcutList"), "Ctrl+K|Find anything");
        VERIFY_CONTAINS(gui.text("shortcutList"), "Ctrl+U|Update firmware");
        QVERIFY(gui.click("close") && gui.goTo("about", "About Meshdeck"));
        VERIFY_CONTAINS(gui.find<QPlainTextEdit>("licence")->toPlainText(), "END OF TERMS AND CONDITIONS");
    }
};

MESHDECK_TEST(NavigationTest)

} // namespace meshdeck::test

#include "navigation_test.moc"
