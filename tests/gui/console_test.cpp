#include "models/base/time.h"
#include "tests/gui/gui_fixture.h"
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
        GuiFixture gui({{"device_port", "source"}});
        QVERIFY(gui.click("connectMyDevices"));
        QTRY_VERIFY(gui.find<QPlainTextEdit>("publicKey")->toPlainText().startsWith("-----BEGIN PUBLIC KEY-----"));
        QTRY_VERIFY(gui.find<QComboBox>("urls")->currentText().startsWith("coap://127.0.0.1:"));

        Peer peer(gui.find<QComboBox>("urls")->currentText().mid(7));
        ScriptedDevice device;
        QCOMPARE(peer.ask(device.registration(hex("2b02 2808"))).value().code, coap::Code::Forbidden);
        QVERIFY(gui.click("admit"));
        device.accept(peer.next().value());
        peer.send(device.report(hex("1905 2003 388901")));

        QVERIFY(gui.click("tile-state:up"));
        QCOMPARE(gui.find<QLineEdit>("search")->text(), "state:up");
        QVERIFY(gui.clickDevice(device.eid));
        QTRY_COMPARE(gui.text("deviceState"), "Up");
        VERIFY_CONTAINS(gui.text("summary"), "Model|TESTER");
        VERIFY_CONTAINS(gui.text("summary"), "RSSI|-69 dBm");
        VERIFY_CONTAINS(gui.text("summary"), "Running|1.0.0");
        gui.clickTab(1);
        VERIFY_CONTAINS(gui.text("registrations"), "Outage recovery|1.0.0|127.0.0.1:");
        gui.clickTab(2);
        VERIFY_CONTAINS(gui.text("tlvs"), "entPhysicalModelName|TESTER");

        QTest::keyClick(gui.table(), Qt::Key_F5);
        peer.send(peer.next().value().acknowledgement(coap::Code::Content, hex("1602 082a")).encode());
        QTRY_VERIFY(gui.text("tlvs").contains("sysUpTime|42"));
    }

    void addsEditsAndRemovesADeviceByHand()
    {
        GuiFixture gui;
        QVERIFY(gui.click("nav-devices") && gui.click("addDevice"));
        gui.type("eid", "00173B11");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("error").contains("8 hex digits"));
        gui.type("eid", "00:17:3b:11:22:33:44:55");
        gui.type("labels", "lab, north");
        QVERIFY(gui.click("save"));
        QTRY_COMPARE(gui.text("deviceState"), "Unheard");
        VERIFY_CONTAINS(gui.text("summary"), "Labels|lab, north");

        QVERIFY(gui.trigger("edit"));
        gui.type("name", "Pump house");
        QVERIFY(gui.click("save"));
        QTRY_COMPARE(gui.text("deviceTitle"), "Pump house");
        QCOMPARE(gui.cli.devices("name:pump* label:north").size(),
                 1); // The command line reaches the console's service.

        QVERIFY(gui.trigger("remove") && gui.click("agree"));
        QTRY_COMPARE(gui.text("count"), "0 devices");
    }

    void showsDeviceTextAsPlainTextEverywhere()
    {
        GuiFixture gui({{"admit", "all"}});
        Peer peer(gui.address());
        ScriptedDevice device{.model = "<b>x</b>", .firmware = "=1+1\n"};
        QVERIFY(peer.bringUp(device));
        QVERIFY(gui.click("version")); // The firmware mix links to exactly these devices.
        QVERIFY(gui.clickDevice(device.eid));
        QTRY_VERIFY(gui.text("summary").contains("Model|<b>x</b>"));
        const QModelIndex model = gui.table()->model()->index(0, views::deviceColumnOf("model"));
        QCOMPARE(QTextDocumentFragment::fromHtml(model.data(Qt::ToolTipRole).toString()).toPlainText(), "<b>x</b>");
        for (const QLabel* label : gui.window().findChildren<QLabel*>())
            QCOMPARE(label->textFormat(), Qt::PlainText);
        QVERIFY(gui.trigger("copy"));
        QTRY_VERIFY(QApplication::clipboard()->text().contains("\t'=1+1\\x0a\t"));
    }

    void changesNoChoiceThatThePageIsScrolledOver()
    {
        const GuiFixture gui;
        QVERIFY(gui.goTo("admit", "Admit|Setting"));
        QTRY_VERIFY(gui.find<QComboBox>("admit") && gui.window().currentPage().hasData());
        auto* choice = gui.find<QComboBox>("admit");
        QWheelEvent down({5, 5}, choice->mapToGlobal(QPointF(5, 5)), {}, {0, -120}, {}, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(choice, &down);
        QCOMPARE(choice->currentData().toString(), "inventory");
        QVERIFY(!down.isAccepted()); // So it goes on to the page.
    }

    void savesSettingsAndPointsAtAWrongOne()
    {
        GuiFixture gui;
        QVERIFY(gui.goTo("report every", "Report every|Setting"));
        QTRY_COMPARE(gui.text("report_interval"), "15m");
        gui.type("report_interval", "soon");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("report_interval-error").contains("not a duration"));
        gui.type("report_interval", "300");
        gui.type("settingsSearch", "may register");
        QVERIFY(!gui.find<QLineEdit>("report_interval"));
        QTest::keyClick(gui.find<QComboBox>("admit"), Qt::Key_Down);
        QCOMPARE(gui.text("outcome"), "2 changes are not saved.");
        QVERIFY(gui.click("save"));
        QTRY_COMPARE(gui.text("outcome"), "Saved.");
        gui.type("settingsSearch", "report_interval");
        QCOMPARE(gui.text("report_interval"), "5m");
        ScriptedDevice device;
        QVERIFY(Peer(gui.address()).bringUp(device));
    }

    void opensWithAPortInUseAndOffersTheWayOut()
    {
        CliFixture other;
        GuiFixture gui({{"listen", other.serve()}});
        QTRY_VERIFY(gui.text("bannerText").contains("the port is in use"));
        QVERIFY(gui.click("bannerAction"));
        QTRY_VERIFY(!gui.text("listen").isEmpty());
        gui.type("listen", "127.0.0.1:0");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("listenAddress").startsWith("Listening on"));
        QTRY_VERIFY(!gui.find<QLabel>("bannerText"));
    }

    void attachesToARunningServiceAndTakesOverWhenItStops()
    {
        CliFixture cli;
        cli.require({"devices", "add", "0000000000000001"});
        const QString address = cli.serve();
        GuiFixture gui({}, cli.data);
        QCOMPARE(gui.address(), address);
        cli.killService();
        QTRY_VERIFY(gui.text("bannerText").contains("has stopped"));
        QVERIFY(gui.click("bannerAction") && gui.click("nav-devices"));
        QTRY_COMPARE(gui.text("count"), "1 device");
    }

    void entersAndLeavesTheDemoWithoutTouchingOwnData()
    {
        GuiFixture gui;
        QVERIFY(gui.click("tryDemo"));
        // Under the sanitizers, the demo takes a minute to make its past.
        QTRY_VERIFY_WITH_TIMEOUT(gui.find<QAbstractButton>("tile-state:up"), 180'000);
        QVERIFY(gui.click("tile-state:up"));
        QTRY_VERIFY_WITH_TIMEOUT(gui.table() && gui.table()->model()->rowCount() > 1500, 60'000);
        QVERIFY(gui.text("count").endsWith("2,000 devices"));
        QVERIFY(gui.click("bannerAction"));
        QTRY_COMPARE(gui.text("count"), "0 devices");
    }

    void fitsASmallScreenInBothThemes()
    {
        GuiFixture gui;
        for (const ui::Theme theme : {ui::Theme::Dark, ui::Theme::Light}) {
            ui::applyTheme(theme);
            QVERIFY(gui.click("nav-settings"));
            QCOMPARE(gui.window().size(), QSize(1280, 720));
            QCOMPARE(gui.window().grab().toImage().pixelColor(4, 400).lightness() < 128, theme == ui::Theme::Dark);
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

    void saysThatAChartHasNoValues()
    {
        ui::TimeChart chart("ms", {{"Delay"}});
        const auto* note = chart.findChild<QWidget*>("chartEmpty");
        chart.setSamples({{Instant(60s), {std::nan("")}}}, 1s, 1min);
        QVERIFY(!note->isHidden());
        chart.append({Instant(61s), {1.5}});
        QVERIFY(note->isHidden());
    }

    void showsValuesThatAreTooCloseForALine()
    {
        ui::TimeChart chart("ms", {{"Delay", &ui::Colors::accent, ui::TimeChart::Look::Line}});
        chart.share();
        chart.resize(500, 300);
        chart.show();
        const auto paintedFor = [&chart](std::vector<ui::TimeChart::Sample> samples) {
            chart.setSamples(std::move(samples), 10s, 24h, Instant(48h));
            QCoreApplication::processEvents(); // It draws later.
            const QImage picture = chart.findChild<QWidget*>("chartEmpty")->parentWidget()->grab().toImage();
            int pixels = 0;
            for (int y = 0; y < picture.height(); ++y) {
                for (int x = 0; x < picture.width(); ++x)
                    pixels += picture.pixelColor(x, y) == ui::colors().accent ? 1 : 0;
            }
            return pixels;
        };
        QCOMPARE(paintedFor({}), 0);
        QCOMPARE_GE(paintedFor({{Instant(40h), {5}}}), 4);
        QCOMPARE_GE(paintedFor({{Instant(40h), {5}}, {Instant(40h + 10s), {5}}}), 4);
        QCOMPARE_GE(paintedFor({{Instant(30h), {5}}, {Instant(40h), {5}}}), 8);
    }

    void savesAScreenshotOrSaysWhyNot()
    {
        const CliFixture cli;
        cli.require({"settings", "set", "listen=127.0.0.1:0"});
        QCOMPARE(Process("meshdeck", {"--data", cli.data, "--page", "devices", "--screenshot", cli.file("a.png")})
                     .finish()
                     .status,
                 0);
        QVERIFY(QImage(cli.file("a.png")).width() >= 800);
        QCOMPARE(Process("meshdeck", {"--data", cli.data, "--page", "nope"}).finish().status, 2);
        const Outcome unwritable =
            Process("meshdeck", {"--data", cli.file("a.png/data"), "--screenshot", cli.file("b.png")}).finish();
        QCOMPARE(unwritable.status, 1);
        VERIFY_CONTAINS(unwritable.error, "cannot be written");
    }
};

MESHDECK_TEST(ConsoleTest)

} // namespace meshdeck::test

#include "console_test.moc"
