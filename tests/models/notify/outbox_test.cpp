#include "models/notify/messages.h"
#include "models/notify/outbox.h"
#include "tests/support/runner.h"

#include <QJsonDocument>

namespace meshdeck::test {

class OutboxTest : public QObject {
    Q_OBJECT

    static notify::Outbox outboxWith(const std::string& name, std::uint64_t alarms)
    {
        notify::Outbox outbox;
        api::Target target;
        target.set_name(name);
        outbox.setTargets({target});
        for (std::uint64_t id = 1; id <= alarms; ++id) {
            api::Notification notification;
            notification.set_id(id);
            notification.set_target(name);
            notification.mutable_alarm()->set_severity(id == 1 ? api::Event::CRITICAL : api::Event::WARNING);
            outbox.add(notification);
        }
        return outbox;
    }

private Q_SLOTS:
    void sendsADigestInAStormExceptToTheReleasedWebhook()
    {
        const notify::Delivery digest = outboxWith("chat", 300).takeDue({}).at(0);
        QCOMPARE(QJsonDocument::fromJson(notify::webhookBodyOf(digest))["count"], 300);
        QCOMPARE(outboxWith("chat", 3).takeDue({}).at(0).notifications.size(), 1U);
        QCOMPARE(outboxWith("webhook", 300).takeDue({}).at(0).notifications.size(), 1U);
    }

    void keepsWhatFailsAndSaysSo()
    {
        notify::Outbox outbox = outboxWith("chat", 1);
        Uptime now{};
        for (int attempt = 0; attempt < 50; ++attempt) {
            QCOMPARE(outbox.statuses().at("chat").problem.isEmpty(), attempt < notify::Outbox::attemptsBeforeAlarm);
            QCOMPARE(outbox.takeDue(now).size(), 1U);
            outbox.finish("chat", fail(ErrorCode::Unavailable, "refused"), now);
            QVERIFY(outbox.takeDue(now).empty());
            now = outbox.deadline().value();
        }
        QVERIFY(outbox.takeDone().empty());
        QCOMPARE(outbox.takeDue(now).size(), 1U);
        outbox.finish("chat", {}, now);
        QCOMPARE(outbox.takeDone(), std::vector<std::uint64_t>{1});
        QCOMPARE(outbox.statuses().at("chat"), notify::Outbox::Status());
    }

    void dropsAWarningBeforeACriticalAlarm()
    {
        notify::Outbox outbox = outboxWith("chat", notify::Outbox::maxWaiting + 1);
        QCOMPARE(outbox.takeDone(), std::vector<std::uint64_t>{2});
        VERIFY_CONTAINS(outbox.statuses().at("chat").problem, "dropped");
    }

    void keepsTextOutOfHeaders()
    {
        QCOMPARE(notify::encodeHeaderText("a\r\nBcc: b"), "=?UTF-8?B?YQ0KQmNjOiBi?=");
        QVERIFY(!notify::parseEmailAddresses("a@example.org\nBcc:b@example.org"));
        QCOMPARE(notify::parseEmailAddresses("a@example.org; b@example.org").value().size(), 2);
    }

    void endsAWeekAtMidnightInItsZone()
    {
        const Instant tuesday(Seconds(1'774'915'200)); // 2026-03-31, after the change to summer time.
        const Span week = notify::lastPeriodOf(api::ReportSchedule::WEEK, QTimeZone("Europe/Berlin"), tuesday);
        QCOMPARE(week.end, tuesday - 26h);
        QCOMPARE(week.start, week.end - 7 * 24h + 1h);
    }
};

MESHDECK_TEST(OutboxTest)

} // namespace meshdeck::test

#include "outbox_test.moc"
