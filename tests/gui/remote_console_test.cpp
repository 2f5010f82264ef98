#include "tests/gui/gui_fixture.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class RemoteConsoleTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void signsInMarksItsDataStaleAndReconnects()
    {
        CliFixture cli;
        cli.require({"devices", "add", "0000000000000001"});
        cli.serve({"--remote", "127.0.0.1:0"});
        const QJsonDocument status = cli.run({"status", "--json"}).json();
        GuiFixture gui;
        QVERIFY(!gui.address().isEmpty());
        gui.console().openRemote({status["remote"].toString()});
        gui.type("token", cli.run({"tokens", "create", "desk", "--role", "viewer"}).out.trimmed());
        gui.type("pin", status["pin"].toString());
        QVERIFY(gui.click("save") && gui.click("nav-devices"));
        QTRY_COMPARE(gui.text("count"), "1 device");

        cli.killService();
        QTRY_VERIFY(gui.text("bannerText").contains("keeps trying"));
        QTRY_VERIFY(gui.text("stale").startsWith("Stale"));
        cli.require({"devices", "add", "0000000000000002"});
        cli.serve({"--remote", status["remote"].toString()});
        QTRY_COMPARE_WITH_TIMEOUT(gui.text("count"), "2 devices", 20'000);
        QTRY_VERIFY(!gui.find<QLabel>("stale") && !gui.find<QLabel>("bannerText"));
    }

    void replacesTheKeyInSteps()
    {
        const GuiFixture gui;
        QVERIFY(!gui.address().isEmpty());
        const QString before = gui.cli.run({"key", "export"}).out;
        QVERIFY(gui.click("nav-settings"));
        gui.type("settingsSearch", "replace the key");
        QVERIFY(gui.click("replaceKey") && gui.click("prepare"));
        QTRY_COMPARE(gui.text("counts"), "Known to hold it: 0. Not known to: 0.");
        const QString next = gui.cli.run({"key", "export", "--next"}).out;
        QVERIFY(next != before);
        QVERIFY(gui.click("switch") && gui.click("agree"));
        QTRY_COMPARE(gui.cli.run({"key", "export"}).out, next);
    }

    void createsAndRevokesAToken()
    {
        GuiFixture gui;
        QVERIFY(gui.click("nav-settings"));
        gui.type("settingsSearch", "tokens");
        QVERIFY(gui.click("tokens") && gui.click("newToken"));
        gui.type("name", "night shift");
        QVERIFY(gui.click("save"));
        QTRY_VERIFY(gui.text("secret").startsWith("meshdeck_"));
        QVERIFY(gui.click("cancel"));
        QTRY_VERIFY(gui.text("list").contains("night shift|viewer"));
        gui.find<QTreeView>("list")->setCurrentIndex(gui.find<QTreeView>("list")->model()->index(0, 0));
        QVERIFY(gui.click("revoke") && gui.click("agree"));
        QTRY_VERIFY(gui.find<QTreeView>("list") && !gui.text("list").contains("night shift"));
    }
};

MESHDECK_TEST(RemoteConsoleTest)

} // namespace meshdeck::test

#include "remote_console_test.moc"
