#include "models/base/calendar.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class CalendarTest : public QObject {
    Q_OBJECT

    static Instant utc(const QString& text)
    {
        return fromUnixMillis(QDateTime::fromString(text + 'Z', Qt::ISODate).toMSecsSinceEpoch());
    }
    static QString shown(Instant time)
    {
        return QDateTime::fromMSecsSinceEpoch(unixMillis(time), Qt::UTC).toString("MM-dd HH:mm");
    }
    static QTimeZone berlin() { return parseZone("europe/berlin").value(); }

private Q_SLOTS:
    // In 2027 Berlin's clocks go forward on 28 March and back on 31 October.
    void findsTheSpan_data()
    {
        QTest::addColumn<QString>("window");
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("span");
        QTest::newRow("winter") << "02:00-04:00" << "2027-03-26T12:00" << "03-27 01:00 to 03-27 03:00";
        QTest::newRow("summer") << "2-4" << "2027-03-28T12:00" << "03-29 00:00 to 03-29 02:00";
        QTest::newRow("start left out") << "02:30-04:00" << "2027-03-27T12:00" << "03-28 01:00 to 03-28 02:00";
        QTest::newRow("all left out") << "Sun 02:10-02:50" << "2027-03-22T12:00" << "04-04 00:10 to 04-04 00:50";
        QTest::newRow("start repeated") << "02:30-04:00" << "2027-10-30T12:00" << "10-31 01:30 to 10-31 03:00";
        QTest::newRow("end repeated") << "01:00-02:30" << "2027-10-30T12:00" << "10-30 23:00 to 10-31 00:30";
        QTest::newRow("over midnight") << "mon-FRI 22:00 – 06:00" << "2027-01-09T03:00" << "01-08 21:00 to 01-09 05:00";
        QTest::newRow("after the weekend")
            << "Mon-Fri 22:00-06:00" << "2027-01-09T05:00" << "01-11 21:00 to 01-12 05:00";
        QTest::newRow("joined") << "Friday 22:00-24:00; Sat, Sun 00:00-24:00" << "2027-01-06T00:00"
                                << "01-08 21:00 to 01-10 23:00";
    }

    void findsTheSpan()
    {
        QFETCH(QString, window);
        QFETCH(QString, from);
        const Span found = WeeklyWindow::parse(window, berlin()).value().spanFrom(utc(from));
        QTEST(shown(found.start) + " to " + shown(found.end), "span");
    }

    void refusesAMalformedWindow()
    {
        for (const char* text : {"night", "25:00-03:00", "02:00-02:00", "Mon-Fry 01:00-02:00", "01:70-03:00", "S 1-2"})
            VERIFY_CONTAINS(errorOf(WeeklyWindow::parse(text, berlin())), "is not a window");
        VERIFY_CONTAINS(errorOf(parseZone("Mars/Olympus")), "is not a time zone");
    }

    void restsOutsideTheWindow()
    {
        const WeeklyWindow window = WeeklyWindow::parse("01:00-03:00", QTimeZone::utc()).value();
        QCOMPARE(shown(window.endOfWork(utc("2027-01-01T02:00"), 4h)), "01-03 02:00");
        QVERIFY(std::chrono::abs(window.endOfWork(utc("2027-01-01T00:00"), 600h) - utc("2027-10-28T00:00")) < 30 * 24h);
    }

    void readsTimes()
    {
        const auto read = [](const char* text) {
            const auto time = parseTime(text, berlin(), utc("2027-01-01T12:00"));
            return time ? shown(*time) : time.error().message;
        };
        QCOMPARE(read("2027-07-01 02:00"), "07-01 00:00");
        QCOMPARE(read("2027-07-01T02:00:00Z"), "07-01 02:00");
        QCOMPARE(read("2027-10-31T02:30+01:00"), "10-31 01:30");
        QCOMPARE(read("2:00"), "01-02 01:00");
        QCOMPARE(read("+90m"), "01-01 13:30");
        VERIFY_CONTAINS(read("2027-03-28 02:30"), "go forward");
        VERIFY_CONTAINS(read("2027-10-31 02:30"), "comes twice");
        VERIFY_CONTAINS(read("2027-02-30 02:30"), "is not a time");
        VERIFY_CONTAINS(formatInZone(utc("2027-07-01T00:00"), berlin()), "02:00 CEST");
    }
};

MESHDECK_TEST(CalendarTest)

} // namespace meshdeck::test

#include "calendar_test.moc"
