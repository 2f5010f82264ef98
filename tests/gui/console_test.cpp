#include "models/base/time.h"
#include "tests/gui/desk.h"
#include "tests/support/peer.h"
#include "tests/support/runner.h"
#include "ui/chart/time_chart.h"
#include "ui/widgets/theme.h"

namespace meshdeck::test {

class ConsoleTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void clicksFromFirstStartToADevicesDetail()
    {
        Desk desk({{"device_port", "source"}});
        QVERIFY(desk.click("connectMyDevices"));
        QTRY_VERIFY(desk.find<QPlainTextEdit>("publicKey")->toPlainText().startsWith("-----BEGIN PUBLIC KEY-----"));
        QTRY_VERIFY(desk.find<QComboBox>("urls")->currentText().startsWith("coap://127.0.0.1:"));

        Peer peer(desk.find<QComboBox>("urls")->currentText().mid(7));
        ScriptedDevice device;
        QCOMPARE(peer.ask(device.registration(hex("2b02 2808"))).value().code, coap::Code::Forbidden);
        QVERIFY(desk.click("admit"));
        device.accept(peer.next().value());
        peer.send(device.report(hex("1905 2003 388901")));

        QVERIFY(desk.click("tile-state:up"));
        QCOMPARE(desk.find<QLineEdit>("search")->text(), "state:up");
        QVERIFY(desk.clickDevice(device.eid));
        QTRY_COMPARE(desk.text("deviceState"), "Up");
        VERIFY_CONTAINS(desk.text("summary"), "Model|TESTER");
        VERIFY_CONTAINS(desk.text("summary"), "Signal|-69 dBm");
        VERIFY_CONTAINS(desk.text("summary"), "Running|1.0.0");
        desk.clickTab(1);
        VERIFY_CONTAINS(desk.text("registrations"), "Outage recovery|1.0.0|127.0.0.1:");
        desk.clickTab(2);
        VERIFY_CONTAINS(desk.text("tlvs"), "entPhysicalModelName|TESTER");

        QTest::keyClick(desk.table(), Qt::Key_F5);
        peer.send(peer.next().value().acknowledgement(coap::Code::Content, hex("1602 082a")).encode());
        QTRY_VERIFY(desk.text("tlvs").contains("sysUpTime|42"));
    }

    void addsEditsAndRemovesADeviceByHand()
    {
        Desk desk;
        QVERIFY(desk.click("nav-devices") && desk.click("addDevice"));
        desk.type("eid", "00173B11");
        QVERIFY(desk.click("save"));
        QTRY_VERIFY(desk.text("error").contains("8 hex digits"));
        desk.type("eid", "00:17:3b:11:22:33:44:55");
        desk.type("labels", "lab, north");
        QVERIFY(desk.click("save"));
        QTRY_COMPARE(desk.text("deviceState"), "Unheard");
        VERIFY_CONTAINS(desk.text("summary"), "Labels|lab, north");

        QVERIFY(desk.trigger("edit"));
        desk.type("name", "Pump house");
        QVERIFY(desk.click("save"));
        QTRY_COMPARE(desk.text("deviceTitle"), "Pump house");
        QCOMPARE(desk.site.devices("name:pump* label:north").size(),
                 1); // The command line reaches the console's service.

        QVERIFY(desk.trigger("remove") && desk.click("agree"));
        QTRY_COMPARE(desk.text("count"), "0 devices");
    }

    void showsDeviceTextAsPlainTextEverywhere()
    {
        Desk desk({{"admit", "all"}});
        Peer peer(desk.address());
        ScriptedDevice device{.model = "<b>x</b>", .firmware = "=1+1\n"};
        QVERIFY(peer.bringUp(device));
        QVERIFY(desk.click("version")); // The firmware mix links to exactly these devices.
        QVERIFY(desk.clickDevice(device.eid));
        QTRY_VERIFY(desk.text("summary").contains("Model|<b>x</b>"));
        const QModelIndex model = desk.table()->model()->index(0, views::DeviceListModel::Model);
        QCOMPARE(QTextDocumentFragment::fromHtml(model.data(Qt::ToolTipRole).toString()).toPlainText(), "<b>x</b>");
        for (const QLabel* label : desk.window().findChildren<QLabel*>())
            QCOMPARE(label->textFormat(), Qt::PlainText);
        QVERIFY(desk.trigger("copy"));
        QTRY_VERIFY(QApplication::clipboard()->text().contains("\t'=1+1\\x0a\t"));
    }

    void savesSettingsAndPointsAtAWrongOne()
    {
        Desk desk;
        QVERIFY(desk.click("nav-settings"));
        QTRY_COMPARE(desk.text("report_interval"), "15m");
        desk.type("report_interval", "soon");
        QVERIFY(desk.click("save"));
        QTRY_VERIFY(desk.text("report_interval-error").contains("not a duration"));
        desk.type("report_interval", "300");
        QTest::keyClick(desk.find<QComboBox>("admit"), Qt::Key_Down);
        QVERIFY(desk.click("save"));
        QTRY_COMPARE(desk.text("outcome"), "Saved.");
        QCOMPARE(desk.text("report_interval"), "5m");
        ScriptedDevice device;
        QVERIFY(Peer(desk.address()).bringUp(device));
    }

    void opensWithAPortInUseAndOffersTheWayOut()
    {
        Site other;
        Desk desk({{"listen", other.serve()}});
        QTRY_VERIFY(desk.text("bannerText").contains("the port is in use"));
        QVERIFY(desk.click("bannerAction"));
        QTRY_VERIFY(!desk.text("listen").isEmpty());
        desk.type("listen", "127.0.0.1:0");
        QVERIFY(desk.click("save"));
        QTRY_VERIFY(desk.text("listenAddress").startsWith("Listening on"));
        QTRY_COMPARE(desk.text("bannerText"), QString());
    }

    void attachesToARunningServiceAndTakesOverWhenItStops()
    {
        Site site;
        site.run({"devices", "add", "0000000000000001"});
        const QString address = site.serve();
        Desk desk({}, site.data);
        QCOMPARE(desk.address(), address);
        site.killService();
        QTRY_VERIFY(desk.text("bannerText").contains("has stopped"));
        QVERIFY(desk.click("bannerAction") && desk.click("nav-devices"));
        QTRY_COMPARE(desk.text("count"), "1 device");
    }

    void entersAndLeavesTheDemoWithoutTouchingOwnData()
    {
        Desk desk;
        QVERIFY(desk.click("tryDemo") && desk.click("tile-state:up"));
        QTRY_VERIFY_WITH_TIMEOUT(desk.table() && desk.table()->model()->rowCount() > 1500, 60'000);
        QVERIFY(desk.text("count").endsWith("2,000 devices"));
        QVERIFY(desk.click("bannerAction"));
        QTRY_COMPARE(desk.text("count"), "0 devices");
    }

    void fitsASmallScreenInBothThemes()
    {
        Desk desk;
        for (const ui::Theme theme : {ui::Theme::Dark, ui::Theme::Light}) {
            ui::applyTheme(theme);
            QVERIFY(desk.click("nav-settings"));
            QCOMPARE(desk.window().size(), QSize(1280, 720));
            QCOMPARE(desk.window().grab().toImage().pixelColor(4, 400).lightness() < 128, theme == ui::Theme::Dark);
        }
    }

    void exportsAChartAndHoldsItStillWhilePaused()
    {
        ui::TimeChart chart("ms", {{"=Delay"}});
        chart.setSamples({{Instant(60s), {1.5}}}, 1s, 1min);
        chart.setFollowing(false);
        chart.setSamples({}, 1s, 1min);
        QCOMPARE(chart.toCsv(), "time,'=Delay (ms)\n1970-01-01T00:01:00Z,1.5\n");
    }

    void savesAScreenshotOrSaysWhyNot()
    {
        const Site site;
        site.run({"settings", "set", "listen=127.0.0.1:0"});
        QCOMPARE(Process("meshdeck", {"--data", site.data, "--page", "devices", "--screenshot", site.file("a.png")})
                     .finish()
                     .status,
                 0);
        QVERIFY(QImage(site.file("a.png")).width() >= 800);
        QCOMPARE(Process("meshdeck", {"--data", site.data, "--page", "nope"}).finish().status, 2);
        const Outcome unwritable =
            Process("meshdeck", {"--data", site.file("a.png/data"), "--screenshot", site.file("b.png")}).finish();
        QCOMPARE(unwritable.status, 1);
        VERIFY_CONTAINS(unwritable.error, "cannot be written");
    }
};

MESHDECK_TEST(ConsoleTest)

} // namespace meshdeck::test

#include "console_test.moc"
