#include "tests/gui/gui_fixture.h"
#include "tests/support/rollout_fixture.h"
#include "tests/support/runner.h"
#include "ui/firmware/heat_map.h"
#include "ui/firmware/member_list.h"
#include "ui/firmware/timeline.h"
#include "ui/widgets/week_grid.h"

namespace meshdeck::test {

class FirmwarePageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void clicksThroughTheWizardToAFinishedRollout()
    {
        GuiFixture gui({{"admit", "all"}, {"report_interval", "5s"}});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "22"});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("hardware:*").size(), 22, 30'000);
        QVERIFY(gui.click("nav-firmware"));
        gui.drop("meter.bin", QByteArray::fromStdString(std::string(asText(makeImage(9000)))));
        QTRY_VERIFY(gui.text("imageFacts").contains("Version|4.0.0"));

        QVERIFY(gui.click("newRollout") && gui.click("next"));
        QTRY_VERIFY(gui.text("targetCounts").contains("Ready|12|"));
        VERIFY_CONTAINS(gui.text("targetCounts"), "Wrong hardware|10|");
        gui.type("filter", "model:SIM-LIGHT");
        QTRY_VERIFY(gui.text("error").contains("nothing to do"));
        gui.type("filter", "model:SIM-METER");
        QTRY_COMPARE(gui.text("error"), QString());
        QVERIFY(gui.click("next"));
        gui.type("rate", "200");
        QVERIFY(gui.click("next"));
        gui.type("waves", "100");
        gui.type("soak", "0");
        QVERIFY(gui.click("approval"));
        QTRY_VERIFY(gui.text("waveSizes").endsWith("1 → 11"));
        QVERIFY(gui.click("next") && gui.click("byHand") && gui.click("next"));
        QTRY_VERIFY(gui.text("review").contains("Devices|12 in 3 PANs, 3 by multicast"));
        VERIFY_CONTAINS(gui.text("review"), "simulator|12 devices");
        QVERIFY(gui.click("next"));

        QTRY_VERIFY_WITH_TIMEOUT(gui.text("rolloutStatus").contains("waits for you"), 90'000);
        QTRY_COMPARE(gui.find<ui::HeatMap>("heatMap")->rows(), 12);
        QVERIFY(gui.click("activate") && gui.click("agree"));
        QTRY_VERIFY_WITH_TIMEOUT(gui.cli.run({"events", "list", "--open"}).out.contains("waits for approval"), 60'000);
        QVERIFY(gui.click("approve"));
        VERIFY_CONTAINS(gui.text("healthVerdict"), "unknown");
        QVERIFY(gui.click("save"));
        QTRY_COMPARE_WITH_TIMEOUT(gui.text("rolloutStatus"), "12 succeeded, 0 failed, 0 skipped.", 120'000);
        QCOMPARE(gui.cli.devices("firmware=4.0.0").size(), 12);
        QCOMPARE_LE(gui.cli.run({"rollout", "show", "1", "--json"}).json()["block_packets"].toInt(), 3 * 18 + 6);
        QCOMPARE(gui.window().size(), QSize(1280, 720));

        gui.find<ui::MemberList>({})->saveReport(gui.cli.file("report.csv"));
        QTRY_COMPARE(contentOf(gui.cli.file("report.csv")).count(",succeeded,"), 12);
    }

    void offersTheImageThatFitsTheSelectedDevices()
    {
        GuiFixture gui({{"admit", "all"}, {"report_interval", "5s"}});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "22"});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("hardware:*").size(), 22, 30'000);
        const QStringList kinds{"SIM-LIGHT", "SIM-METER"};
        for (const QString& hardware : kinds) {
            writeFile(gui.cli.file("image.bin"), QByteArray(100, 'x'));
            gui.cli.require({"firmware", "add", gui.cli.file("image.bin"), "--wrap", "--image-version", "9.0.0",
                             "--hardware", hardware});
        }
        for (const QString& hardware : kinds) {
            const QString eid = gui.cli.devices("hardware:" + hardware).first()["eid"].toString();
            Q_EMIT gui.console().navigator().updateFirmware({eid.toULongLong(nullptr, 16)});
            QVERIFY(gui.click("next"));
            QTRY_VERIFY(gui.text("targetCounts").contains("Ready|1|"));
            QVERIFY(gui.click("cancel"));
            QTRY_VERIFY(!QApplication::activeModalWidget());
        }
    }

    void goesFromAPaintedWindowToAHaltWithItsEvidence()
    {
        GuiFixture gui({{"admit", "all"}, {"report_interval", "2s"}});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "55"});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("hardware:*").size(), 55, 30'000);
        QVERIFY(gui.click("nav-firmware"));
        gui.drop("meter.bin", QByteArray::fromStdString(std::string(asText(makeImage(1000, "SIM-METER", "restless")))));
        QTRY_VERIFY(gui.text("imageFacts").contains("Version|4.0.0"));
        QVERIFY(gui.click("newRollout") && gui.click("next") && gui.click("next"));
        gui.type("rate", "200");
        QVERIFY(gui.click("next"));
        gui.type("soak", "30s");
        QVERIFY(gui.click("next"));

        auto* week = gui.find<ui::WeekGrid>("windowGrid");
        const auto stroke = [week](QPoint from, QPoint to) {
            QTest::mousePress(week, Qt::LeftButton, {}, week->cellAt(from.y(), from.x()).center().toPoint());
            QTest::mouseMove(week, week->cellAt(to.y(), to.x()).center().toPoint());
            QTest::mouseRelease(week, Qt::LeftButton, {}, week->cellAt(to.y(), to.x()).center().toPoint());
        };
        stroke({2, 0}, {7, 4});
        QCOMPARE(gui.text("window"), "Mon-Fri 01:00-04:00");
        const QDate today = QDate::currentDate();
        const QDate saturday = today.addDays(13 - today.dayOfWeek());
        gui.find<QLineEdit>("time")->findChild<QAction*>("pickDate")->trigger();
        gui.find<QCalendarWidget>({})->setSelectedDate(saturday);
        QTest::keyClick(gui.find<QCalendarWidget>({})->focusProxy(), Qt::Key_Return);
        QCOMPARE(gui.text("time"), saturday.toString(Qt::ISODate) + " 02:00");
        QTRY_VERIFY(gui.text("firstActivation").contains(QLocale().toString(saturday.addDays(2), "ddd d MMM 01:00")));

        stroke({0, 0}, {47, 6});
        QVERIFY(gui.click("atOnce") && gui.click("next"));
        QTRY_VERIFY(gui.text("review").contains("Within 00:00-24:00"));
        VERIFY_CONTAINS(gui.text("review"), "meter.bin");
        QVERIFY(gui.click("next"));
        QTRY_VERIFY_WITH_TIMEOUT(gui.text("rolloutTitle").endsWith("Halted"), 150'000);
        VERIFY_CONTAINS(gui.text("healthVerdict"), "The image is worse. An updated device reboots");
        QCOMPARE(gui.cli.run({"rollout", "show", "1", "--json"}).json()["health"]["verdict"], "worse");
        QCOMPARE_LE(gui.cli.devices("firmware=4.0.0").size(), 3);
        QVERIFY(gui.click("resume"));
        VERIFY_CONTAINS(gui.text("healthVerdict"), "worse");
        QVERIFY(gui.click("cancel") && gui.trigger("rolloutPdf"));
        QTRY_VERIFY(gui.find<QLineEdit>("path"));
        gui.type("path", gui.cli.file("console.pdf"));
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(!QApplication::activeModalWidget());
        gui.cli.require({"rollout", "report", "1", "--pdf", gui.cli.file("terminal.pdf")});
        for (const char* file : {"console.pdf", "terminal.pdf"})
            VERIFY_CONTAINS(textOfPdf(gui.cli.file(file)), "The image is worse.");
        QCOMPARE(gui.window().size(), QSize(1280, 720));
    }

    void reschedulesAnActivationThatIsDragged()
    {
        GuiFixture gui;
        QVERIFY(gui.click("tryDemo") && gui.click("nav-firmware"));
        constexpr std::uint32_t running = 5; // After three of the past, and one that is scheduled.
        const auto timeline = [&] { return gui.find<ui::Timeline>("timeline"); };
        QTRY_VERIFY_WITH_TIMEOUT(timeline() && timeline()->handleOf(running), 180'000);
        timeline()->select(running);
        QTest::keyClick(timeline(), Qt::Key_Down);
        QVERIFY(gui.text("rolloutTitle").endsWith("Scheduled"));
        QTest::keyClick(timeline(), Qt::Key_Up);
        QVERIFY(gui.text("rolloutTitle").endsWith("Running"));

        QVERIFY(gui.click("pause"));
        QTRY_VERIFY(gui.text("rolloutTitle").endsWith("Paused"));
        const QPoint handle = timeline()->handleOf(running).value();
        QTest::mousePress(timeline()->viewport(), Qt::LeftButton, {}, handle);
        QTest::mouseMove(timeline()->viewport(), handle + QPoint(200, 0));
        QTest::mouseRelease(timeline()->viewport(), Qt::LeftButton, {}, handle + QPoint(200, 0));
        QVERIFY(gui.click("agree"));
        QTRY_VERIFY(timeline()->selected()->plan().activate_ms() > unixMillis(wallClock() + 4h));
        QVERIFY(std::abs(timeline()->handleOf(running)->x() - handle.x() - 200) < 8);
    }

    void addsADeviceProfile()
    {
        GuiFixture gui;
        QVERIFY(gui.click("nav-firmware") && gui.click("showProfiles"));
        QTRY_VERIFY(gui.text("profiles").contains("cautious (built in)|Every other device|0"));
        QVERIFY(gui.click("newProfile"));
        gui.type("name", "acme");
        QVERIFY(gui.click("keeps_load_time") && gui.click("save"));
        QTRY_VERIFY(gui.text("error").contains("needs a hardware ID"));
        gui.type("maker", "<b>Acme</b>");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("profiles").contains("acme|<b>Acme</b>|0|By unicast, up to an hour ahead"));
    }

    void refusesARawBinaryAndThenWrapsIt()
    {
        GuiFixture gui;
        QVERIFY(gui.click("nav-firmware"));
        gui.drop("raw.bin", QByteArray(500, 7));
        QTRY_VERIFY(gui.text("firmwareError").contains("raw.bin: The file has no CSMP image header"));
        QVERIFY(gui.click("wrapBinary"));
        gui.type("version", "1.2.3");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("error").contains("hardware ID"));
        gui.type("hardware", "<b>X</b>");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("imageFacts").contains("Size|756 bytes"));
        QVERIFY(gui.trigger("removeImage") && gui.click("agree"));
        QTRY_COMPARE(gui.text("images"), QString());
    }

    void savesADraftEditsItOnceStartedAndShowsItsClash()
    {
        GuiFixture gui({{"admit", "all"}, {"report_interval", "2s"}});
        const auto simulator = gui.cli.start({"simulate", "--nms", gui.address(), "--devices", "22"});
        QTRY_COMPARE_WITH_TIMEOUT(gui.cli.devices("hardware:*").size(), 22, 30'000);
        QVERIFY(gui.click("nav-firmware"));
        gui.drop("meter.bin", QByteArray::fromStdString(std::string(asText(makeImage(90'000)))));
        QTRY_VERIFY(gui.text("versions").contains("SIM-METER"));
        QVERIFY(gui.click("newRollout") && gui.click("next"));
        gui.type("filter", "hops:1");
        QVERIFY(gui.click("next"));
        gui.type("rate", "0.1");
        QVERIFY(gui.click("savePlan"));
        gui.type("name", "Near ones");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("savedPlans").contains("Near ones|Draft|hops:1"));

        QVERIFY(gui.click("openPlan") && gui.click("next") && gui.click("next"));
        QCOMPARE(gui.text("rate"), "0.1");
        QVERIFY(gui.click("next") && gui.click("next") && gui.click("next"));
        QTRY_VERIFY(gui.text("review").contains("meter.bin"));
        QVERIFY(gui.click("next") && gui.click("editPlan"));
        gui.type("rate", "0.2");
        QVERIFY(gui.click("save"));
        const auto plan = [&] { return gui.cli.run({"rollout", "show", "1", "--json"}).json()["plan"]; };
        QTRY_COMPARE(plan()["rate"], 0.2);
        QCOMPARE(gui.cli.run({"rollout", "plans", "--json"}).out.trimmed(), "[]");

        gui.cli.require({"rollout", "start", "--image", plan()["image"].toString(), "--filter", "hops>1", "--rate",
                         "0.1", "--name", "Far ones"});
        QTRY_VERIFY_WITH_TIMEOUT(gui.text("calendarRemark").contains("with Far ones"), 20'000);
        gui.cli.require({"silences", "add", "--filter", "hops:2", "--reason", "Masts", "--until", "+30h"});
        const auto* timeline = gui.find<ui::Timeline>("timeline");
        QTRY_VERIFY_WITH_TIMEOUT(timeline->tooltipAt({timeline->width() / 2, 10}).contains("Silence: Masts"), 15'000);
    }
};

MESHDECK_TEST(FirmwarePageTest)

} // namespace meshdeck::test

#include "firmware_page_test.moc"
