#include "tests/gui/gui_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class ShiftPagesTest : public QObject {
    Q_OBJECT

    /// The line of the Overview that has this text; -1 if none has.
    static int needWith(const GuiFixture& gui, const QString& text)
    {
        for (int line = 0; const QLabel* need = gui.find<QLabel>(QString("need-%1").arg(line)); ++line) {
            if (need->text().contains(text))
                return line;
        }
        return -1;
    }

    /// Through the dialog that is opening. Gives the text of the file.
    static QString savePdf(const GuiFixture& gui, const QString& name)
    {
        const QString path = gui.cli.file(name);
        gui.type("path", path);
        return gui.click("save") && QTest::qWaitFor([&] { return !QApplication::activeModalWidget(); })
                   ? textOfPdf(path)
                   : QString();
    }

private Q_SLOTS:
    void runsAShiftOnTheDemo()
    {
        GuiFixture gui;
        QVERIFY(gui.click("tryDemo"));
        QTRY_VERIFY_WITH_TIMEOUT(needWith(gui, "The power is out") >= 0, 180'000);
        QVERIFY(gui.click(QString("remedy-%1").arg(needWith(gui, "The power is out"))));
        QTRY_VERIFY(gui.text("incidentTitle").contains("The power is out"));
        QVERIFY(gui.click("addNote"));
        gui.type("note", "Ring twice.");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("incidentNotes").contains("Ring twice."));
        QVERIFY(gui.click("crewSheet"));
        const QString sheet = savePdf(gui, "crew.pdf");
        for (const char* part : {"Where to go", "customer", "Ring twice.", "Without power"})
            VERIFY_CONTAINS(sheet, part);

        QVERIFY(gui.click("silence"));
        gui.type("reason", "The grid operator knows.");
        QTRY_VERIFY(gui.text("covered").contains("Events of 1 device"));
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("incidentList").contains("Silenced"));
        QVERIFY(gui.click("nav-overview"));
        QTRY_COMPARE(needWith(gui, "The power is out"), -1);
        QVERIFY(gui.click("nav-incidents") && gui.click("silences"));
        QTRY_VERIFY(gui.text("silenceList").contains("The grid operator knows."));
        QVERIFY(gui.click("endSilence") && gui.click("cancel"));
        QTRY_VERIFY(!gui.text("incidentList").contains("Silenced"));

        QVERIFY(gui.click("nav-reports"));
        QTRY_VERIFY(gui.text("reportRows").contains('%'));
        const QString lastSevenDays = gui.text("reportRows");
        gui.find<QComboBox>("period")->setCurrentText("Last week");
        QTRY_VERIFY(gui.text("reportRows") != lastSevenDays);
        const QString availability = gui.text("figure-1");
        QVERIFY(availability.startsWith('9') && gui.click("saveReport"));
        VERIFY_CONTAINS(savePdf(gui, "week.pdf"), availability);
        QCOMPARE(gui.window().size(), QSize(1280, 720));
    }

    void findsADeviceByItsAddressAndEditsThat()
    {
        GuiFixture gui;
        const Eui64 eid{0x00173B1122334455};
        QVERIFY(gui.click("nav-devices") && !gui.address().isEmpty());
        writeFile(gui.cli.file("fleet.csv"), "eid,address\n00173B1122334455,Mill Road\n");
        gui.cli.require({"devices", "import", gui.cli.file("fleet.csv")});
        gui.type("search", "address:mill*");
        QVERIFY(gui.click("suggestion") && gui.clickDevice(eid));
        QTRY_VERIFY(gui.text("summary").contains("address|Mill Road"));
        QVERIFY(gui.trigger("edit"));
        gui.type("property-address", "Mill Lane");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("summary").contains("address|Mill Lane"));
    }
};

MESHDECK_TEST(ShiftPagesTest)

} // namespace meshdeck::test

#include "shift_pages_test.moc"
