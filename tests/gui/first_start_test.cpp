#include "tests/gui/gui_fixture.h"
#include "tests/support/peer.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class FirstStartTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void saysWhatArrivesAndWhyItIsRefused()
    {
        const GuiFixture gui;
        QVERIFY(gui.click("connectMyDevices"));
        QTRY_VERIFY(gui.text("arrivals").startsWith("Nothing has arrived yet"));
        Peer peer(gui.address());
        QCOMPARE(peer.ask(post(coap::Type::Confirmable, "csmp", {})).value().code, coap::Code::NotFound);
        QTRY_VERIFY(gui.text("arrivals").contains(peer.address() + ": /csmp → 4.04"));
        ScriptedDevice device;
        QCOMPARE(peer.ask(device.registration()).value().code, coap::Code::Forbidden);
        QTRY_VERIFY(gui.text("arrivals").contains("1 device is refused"));

        QVERIFY(gui.click("addFirst"));
        GuiFixture::typeBlindly(device.eid.toString() + '\r');
        QTRY_VERIFY(gui.find<QPushButton>("listedFirst"));
        device.accept(peer.ask(device.registration()).value());
        QTRY_VERIFY(gui.text("arrivals").contains("has not reported yet"));
        peer.send(device.report());
        QVERIFY(gui.click("tile-state:up"));
    }

    void admitsAllOfAListThatHasMovedOn()
    {
        const GuiFixture gui;
        Peer peer(gui.address());
        const auto knock = [&peer](std::uint64_t first, std::uint64_t end) {
            for (std::uint64_t number = first; number < end; ++number)
                QVERIFY(peer.ask(
                    ScriptedDevice{.eid = {number}, .messageId = static_cast<std::uint16_t>(number)}.registration()));
        };
        knock(1, 1001);
        QTRY_VERIFY(gui.text("arrivals").contains("1,000 devices are refused"));
        QTRY_VERIFY(gui.text("pendingNote").contains("of 1,000"));
        QVERIFY(gui.click("admitAll"));
        knock(1001, 1101); // These push some off the list while the question is open.
        QVERIFY(gui.click("agree"));
        QTRY_COMPARE(gui.cli.devices().size(), 1000);
    }

    void previewsAnImportAndLeadsToItsDevices()
    {
        const GuiFixture gui;
        QVERIFY(!gui.address().isEmpty());
        for (const char* eid : {"00173B0000000001", "00173B0000000002", "00173B0000000009"})
            gui.cli.require({"devices", "add", eid});
        QVERIFY(gui.click("nav-devices"));
        gui.drop("fleet.csv", "eid\n00173B0000000001\n00173B0000000002\n00173B0000000003\n");
        QTRY_VERIFY(gui.text("importKnown").startsWith("2 of these devices are already"));
        QVERIFY(gui.click("import") && gui.click("showImported"));
        QTRY_COMPARE(gui.text("count"), "3 selected · 3 of 4 devices");
    }
};

MESHDECK_TEST(FirstStartTest)

} // namespace meshdeck::test

#include "first_start_test.moc"
