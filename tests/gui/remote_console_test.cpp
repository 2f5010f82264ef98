#include "tests/gui/desk.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class RemoteConsoleTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void signsInMarksItsDataStaleAndReconnects()
    {
        Site site;
        site.run({"devices", "add", "0000000000000001"});
        site.serve({"--remote", "127.0.0.1:0"});
        const QJsonDocument status = site.run({"status", "--json"}).json();
        Desk desk;
        QVERIFY(!desk.address().isEmpty());
        desk.console().openRemote({status["remote"].toString()});
        desk.type("token", site.run({"tokens", "create", "desk", "--role", "viewer"}).out.trimmed());
        desk.type("pin", status["pin"].toString());
        QVERIFY(desk.click("save") && desk.click("nav-devices"));
        QTRY_COMPARE(desk.text("count"), "1 device");

        site.killService();
        QTRY_VERIFY(desk.text("bannerText").contains("keeps trying"));
        QTRY_VERIFY(desk.text("stale").startsWith("Stale"));
        site.run({"devices", "add", "0000000000000002"});
        site.serve({"--remote", status["remote"].toString()});
        QTRY_COMPARE_WITH_TIMEOUT(desk.text("count"), "2 devices", 20'000);
        QTRY_COMPARE(desk.text("stale") + desk.text("bannerText"), QString());
    }

    void replacesTheKeyInSteps()
    {
        const Desk desk;
        QVERIFY(!desk.address().isEmpty());
        const QString before = desk.site.run({"key", "export"}).out;
        QVERIFY(desk.click("nav-settings") && desk.click("replaceKey") && desk.click("prepare"));
        QTRY_COMPARE(desk.text("counts"), "Known to hold it: 0. Not known to: 0.");
        const QString next = desk.site.run({"key", "export", "--next"}).out;
        QVERIFY(next != before);
        QVERIFY(desk.click("switch") && desk.click("agree"));
        QTRY_COMPARE(desk.site.run({"key", "export"}).out, next);
    }

    void createsAndRevokesAToken()
    {
        Desk desk;
        QVERIFY(desk.click("nav-settings") && desk.click("tokens") && desk.click("newToken"));
        desk.type("name", "night shift");
        QVERIFY(desk.click("save"));
        QTRY_VERIFY(desk.text("secret").startsWith("meshdeck_"));
        QVERIFY(desk.click("cancel"));
        QTRY_VERIFY(desk.text("list").contains("night shift|viewer"));
        desk.find<QTreeView>("list")->setCurrentIndex(desk.find<QTreeView>("list")->model()->index(0, 0));
        QVERIFY(desk.click("revoke") && desk.click("agree"));
        QTRY_VERIFY(desk.find<QTreeView>("list") && !desk.text("list").contains("night shift"));
    }
};

MESHDECK_TEST(RemoteConsoleTest)

} // namespace meshdeck::test

#include "remote_console_test.moc"
