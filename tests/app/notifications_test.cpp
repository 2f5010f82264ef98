#include "tests/support/mail_server.h"
#include "tests/support/runner.h"
#include "tests/support/webhook_receiver.h"

#include <QRegularExpression>

namespace meshdeck::test {

class NotificationsTest : public QObject {
    Q_OBJECT

    static QString openAlarms(const CliFixture& cli) { return cli.run({"events", "list", "--open"}).out; }

private Q_SLOTS:
    void testsATargetAndNamesWhatIsWrong()
    {
        MailServer mail;
        const CliFixture cli;
        VERIFY_CONTAINS(cli.run({"targets", "save", "night", "nobody"}).error, "not an email address");
        cli.require({"targets", "save", "night", "night@example.org, day@example.org"});
        VERIFY_CONTAINS(cli.run({"targets", "test", "night"}).error, "No mail server is set");
        cli.require({"settings", "set", mail.setting(), "smtp_from=fleet@example.org"});
        VERIFY_CONTAINS(cli.run({"targets", "test", "night"}).error, "connect");

        mail.start();
        cli.require({"targets", "test", "night"});
        const QString message = mail.await("This is a test");
        VERIFY_CONTAINS(message, "X-RcptTo: night@example.org, day@example.org");
        VERIFY_CONTAINS(message, "X-MailFrom: fleet@example.org");
    }

    void keepsAnAlarmThroughACrashUntilItIsDelivered()
    {
        MailServer mail;
        const WebhookReceiver chat;
        CliFixture cli;
        cli.require({"settings", "set", mail.setting()});
        cli.require({"targets", "save", "night", "night@example.org"});
        cli.require({"targets", "save", "chat", chat.setting().section('=', 1), "--severity", "critical"});
        cli.serve();
        cli.require({"devices", "add", "0000000000000001"}); // By then its start is stored.
        cli.killService();
        cli.serve();
        QTRY_VERIFY_WITH_TIMEOUT(openAlarms(cli).contains("not reaching night"), 30'000);
        cli.killService();

        mail.start();
        cli.serve();
        VERIFY_CONTAINS(mail.await("not reaching night"), "Subject: [Meshdeck]");
        QTRY_VERIFY_WITH_TIMEOUT(!openAlarms(cli).contains("not reaching night"), 30'000);
        QVERIFY(chat.posts.isEmpty());
    }

    void mailsAScheduledReport()
    {
        MailServer mail;
        mail.start();
        CliFixture cli;
        cli.require({"settings", "set", mail.setting()});
        cli.serve();
        cli.require({"schedules", "save", "Weekly", "--to", "board@example.org", "--send-now"});
        const QString message = mail.await("application/pdf");
        VERIFY_CONTAINS(message, "text/csv");
        const QString pdf = QRegularExpression("JVBERi[A-Za-z0-9+/=\\s]+").match(message).captured();
        writeFile(cli.file("report.pdf"), QByteArray::fromBase64(pdf.toLatin1()));
        VERIFY_CONTAINS(textOfPdf(cli.file("report.pdf")), "Availability");
        QCOMPARE_GT(cli.run({"schedules", "list", "--json"}).json()[0]["next_ms"].toInteger(),
                    QDateTime::currentMSecsSinceEpoch());
    }
};

MESHDECK_TEST(NotificationsTest)

} // namespace meshdeck::test

#include "notifications_test.moc"
