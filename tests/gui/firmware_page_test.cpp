#include "tests/gui/desk.h"
#include "tests/support/rollout_lab.h"
#include "tests/support/runner.h"
#include "ui/firmware/heat_map.h"
#include "ui/firmware/member_list.h"
#include "ui/firmware/timeline.h"

namespace meshdeck::test {

class FirmwarePageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void clicksThroughTheWizardToAFinishedRollout()
    {
        Desk desk({{"admit", "all"}, {"report_interval", "5s"}});
        const auto simulator = desk.site.start({"simulate", "--nms", desk.address(), "--devices", "22"});
        QTRY_COMPARE_WITH_TIMEOUT(desk.site.devices("hardware:*").size(), 22, 30'000);
        QVERIFY(desk.click("nav-firmware"));
        desk.drop("meter.bin", QByteArray::fromStdString(std::string(asText(makeImage(9000)))));
        QTRY_VERIFY(desk.text("imageFacts").contains("Version|4.0.0"));

        QVERIFY(desk.click("newRollout") && desk.click("next"));
        QTRY_VERIFY(desk.text("targetCounts").contains("Ready|12|"));
        VERIFY_CONTAINS(desk.text("targetCounts"), "Wrong hardware|10|");
        desk.type("filter", "model:SIM-LIGHT");
        QTRY_VERIFY(desk.text("error").contains("nothing to do"));
        desk.type("filter", "model:SIM-METER");
        QTRY_COMPARE(desk.text("error"), QString());
        QVERIFY(desk.click("next"));
        desk.type("rate", "200");
        QVERIFY(desk.click("next"));
        desk.type("waves", "100");
        desk.type("soak", "0");
        QVERIFY(desk.click("approval"));
        QTRY_VERIFY(desk.text("waveSizes").endsWith("1 → 11"));
        QVERIFY(desk.click("next") && desk.click("byHand") && desk.click("next"));
        QTRY_VERIFY(desk.text("review").contains("Devices|12 in 3 PANs, 3 by multicast"));
        VERIFY_CONTAINS(desk.text("review"), "simulator|12 devices");
        QVERIFY(desk.click("next"));

        QTRY_VERIFY_WITH_TIMEOUT(desk.text("rolloutStatus").contains("waits for you"), 90'000);
        QTRY_COMPARE(desk.find<ui::HeatMap>("heatMap")->rows(), 12);
        QVERIFY(desk.click("activate") && desk.click("agree"));
        QTRY_VERIFY_WITH_TIMEOUT(desk.site.run({"events", "list", "--open"}).out.contains("waits for approval"),
                                 60'000);
        QVERIFY(desk.click("approve") && desk.click("agree"));
        QTRY_COMPARE_WITH_TIMEOUT(desk.text("rolloutStatus"), "12 succeeded, 0 failed, 0 skipped.", 120'000);
        QCOMPARE(desk.site.devices("firmware=4.0.0").size(), 12);
        QCOMPARE_LE(desk.site.run({"rollout", "show", "1", "--json"}).json()["block_packets"].toInt(), 3 * 18 + 6);
        QCOMPARE(desk.window().size(), QSize(1280, 720));

        desk.find<ui::MemberList>({})->saveReport(desk.site.file("report.csv"));
        QTRY_COMPARE(contentOf(desk.site.file("report.csv")).count(",succeeded,"), 12);
    }

    void reschedulesAnActivationThatIsDragged()
    {
        Desk desk;
        QVERIFY(desk.click("tryDemo") && desk.click("nav-firmware"));
        const auto timeline = [&] { return desk.find<ui::Timeline>("timeline"); };
        QTRY_VERIFY_WITH_TIMEOUT(timeline() && timeline()->handleOf(2), 90'000);
        timeline()->select(2);
        QTest::keyClick(timeline(), Qt::Key_Down);
        QVERIFY(desk.text("rolloutTitle").endsWith("Scheduled"));
        QTest::keyClick(timeline(), Qt::Key_Up);
        QVERIFY(desk.text("rolloutTitle").endsWith("Running"));

        QVERIFY(desk.click("pause"));
        QTRY_VERIFY(desk.text("rolloutTitle").endsWith("Paused"));
        const QPoint handle = timeline()->handleOf(2).value();
        QTest::mousePress(timeline()->viewport(), Qt::LeftButton, {}, handle);
        QTest::mouseMove(timeline()->viewport(), handle + QPoint(200, 0));
        QTest::mouseRelease(timeline()->viewport(), Qt::LeftButton, {}, handle + QPoint(200, 0));
        QVERIFY(desk.click("agree"));
        QTRY_VERIFY(timeline()->selected()->plan().activate_ms() > unixMillis(wallClock() + 4h));
        QVERIFY(std::abs(timeline()->handleOf(2)->x() - handle.x() - 200) < 8);
    }

    void addsADeviceProfile()
    {
        Desk desk;
        QVERIFY(desk.click("nav-firmware") && desk.click("showProfiles"));
        QTRY_VERIFY(desk.text("profiles").contains("cautious (built in)|Every other device|0"));
        QVERIFY(desk.click("newProfile"));
        desk.type("name", "acme");
        QVERIFY(desk.click("keeps_load_time") && desk.click("save"));
        QTRY_VERIFY(desk.text("error").contains("needs a hardware ID"));
        desk.type("maker", "<b>Acme</b>");
        QVERIFY(desk.click("save"));
        QTRY_VERIFY(desk.text("profiles").contains("acme|<b>Acme</b>|0|By unicast, up to an hour ahead"));
    }

    void refusesARawBinaryAndThenWrapsIt()
    {
        Desk desk;
        QVERIFY(desk.click("nav-firmware"));
        desk.drop("raw.bin", QByteArray(500, 7));
        QTRY_VERIFY(desk.text("firmwareError").contains("raw.bin: The file has no CSMP image header"));
        QVERIFY(desk.click("wrapBinary"));
        desk.type("version", "1.2.3");
        QVERIFY(desk.click("save"));
        QTRY_VERIFY(desk.text("error").contains("hardware ID"));
        desk.type("hardware", "<b>X</b>");
        QVERIFY(desk.click("save"));
        QTRY_VERIFY(desk.text("imageFacts").contains("Size|756 bytes"));
        QVERIFY(desk.trigger("removeImage") && desk.click("agree"));
        QTRY_COMPARE(desk.text("images"), QString());
    }
};

MESHDECK_TEST(FirmwarePageTest)

} // namespace meshdeck::test

#include "firmware_page_test.moc"
