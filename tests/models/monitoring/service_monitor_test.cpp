#include "models/base/text.h"
#include "models/monitoring/service_monitor.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class ServiceMonitorTest : public QObject {
    Q_OBJECT

    struct Checked {
        /// Gives the subjects of what the webhook would be told meanwhile.
        QStringList pass(Seconds time, std::uint64_t droppedEachSecond = 0)
        {
            for (; time > 0s; --time) {
                now = now + 1s;
                health.dropped += droppedEachSecond;
                monitor.check(health, now);
            }
            QStringList lines;
            for (const api::Event& alert : log.takeAlerts())
                lines << toText(alert.subject()) + (alert.has_cleared_ms() ? " cleared" : "");
            return lines;
        }

        events::EventLog log{{}, 0};
        monitoring::ServiceMonitor monitor{log};
        monitoring::ServiceMonitor::Health health;
        Now now{Instant(Seconds(1'800'000'000))};
    };

private Q_SLOTS:
    void raisesAnAlarmOnlyForOverloadThatLasts()
    {
        Checked service;
        QCOMPARE(service.pass(5s, 100), QStringList());
        VERIFY_CONTAINS(toText(service.log.takeChanges().at(0).text()), "dropped 100 datagrams");
        QCOMPARE(service.pass(30s), QStringList());
        QCOMPARE(service.pass(10min, 100), {"overload"});
        QCOMPARE(service.pass(59s), QStringList());
        QCOMPARE(service.pass(1s), {"overload cleared"});
    }

    void keepsAnAlarmOpenForEachFaultWhileItLasts()
    {
        Checked service;
        service.health = {.store = Error{"full"}, .listening = Error{"in use"}, .absent = QStringList{"south"}};
        QCOMPARE(service.pass(1min, 100), QStringList({"store", "listen", "service south"}));
        service.health = {.dropped = service.health.dropped, .absent = QStringList()};
        QCOMPARE(service.pass(1s), QStringList({"store cleared", "listen cleared", "service south cleared"}));
    }

    void tellsOfEachCrashAndClearsItAfterAnHour()
    {
        Checked service;
        service.monitor.noteStart({}, {}, {}, service.now);
        QCOMPARE(service.pass(1s), QStringList());
        for (int crash = 0; crash < 2; ++crash)
            service.monitor.noteStart({.isRunning = true, .aliveAt = service.now.wall}, {}, {}, service.now);
        QCOMPARE(service.pass(59min), QStringList({"crash", "crash cleared", "crash"}));
        QCOMPARE(service.pass(1min), {"crash cleared"});
    }
};

MESHDECK_TEST(ServiceMonitorTest)

} // namespace meshdeck::test

#include "service_monitor_test.moc"
