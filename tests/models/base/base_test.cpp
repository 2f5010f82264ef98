#include "models/base/endpoint.h"
#include "models/base/eui64.h"
#include "models/base/message_json.h"
#include "models/base/text.h"
#include "models/base/time.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class BaseTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsAnEidHoweverItIsWritten()
    {
        for (const char* text : {"00173B1122334455", "00173b1122334455", "0x00173B1122334455",
                                 "00:17:3b:11:22:33:44:55", " 00-17-3B-11-22-33-44-55 ", "0017.3b11.2233.4455"})
            QCOMPARE(Eui64::parse(QString(text)).value().toString(), "00173B1122334455");
    }

    void namesWhatIsWrongWithAnEid()
    {
        VERIFY_CONTAINS(errorOf(Eui64::parse(QString("173B1122334455"))), "14 hex digits");
        VERIFY_CONTAINS(errorOf(Eui64::parse(QString("00173B11223344556"))), "17 hex digits");
        VERIFY_CONTAINS(errorOf(Eui64::parse(QString("1.73E+15"))), "only hold the hex digits");
    }

    void readsDurations()
    {
        QCOMPARE(parseDuration("90s").value(), 90s);
        QCOMPARE(parseDuration("0").value(), 0s);
        QCOMPARE(parseDuration("1.5H").value(), 90min);
        QCOMPARE(parseDuration("1 h 30 min").value(), 90min);
        for (const char* text : {"", "5", "h", "5ms", "-1h", "2h!", "999999999w"})
            QVERIFY2(!parseDuration(text), text);
    }

    void showsTimesInTheirLargestUnits()
    {
        const Instant now(1000h);
        QCOMPARE(formatDuration(2h + 5min + 7s), "2 h 5 min");
        QCOMPARE(formatDuration(0s), "0 s");
        QCOMPARE(formatRelative(now - 119s, now), "1 min ago");
        QCOMPARE(formatRelative(now + 49h, now), "in 2 d");
    }

    void ordersNumbersInTextByValue()
    {
        QVERIFY(naturalCompare(u"6.9", u"6.10") < 0);
        QVERIFY(naturalCompare(u"Meter 9", u"meter 10") < 0);
        QVERIFY(naturalCompare(u"6.9", u"6.9.1") < 0);
        QVERIFY(naturalCompare(u"A007", u"a7") == 0);
        QVERIFY(naturalCompare(u"99999999999999999999999", u"100000000000000000000000") < 0);
    }

    void showsControlCharactersAsEscapes()
    {
        QCOMPARE(printable(QString("a\x1b[2J\n") + QChar(0x9B) + QChar(0x202E) + "ü"), "a\\x1b[2J\\x0a\\x9b\\u202eü");
    }

    void readsHostAndPort()
    {
        QCOMPARE(HostAndPort::parse("[fe80::1%eth0]:61628").value().host, "fe80::1%eth0");
        QCOMPARE(HostAndPort::parse("localhost:0").value().port, 0);
        for (const char* text : {"::1:61628", "127.0.0.1", "127.0.0.1:65536", ":5", "[::1]"})
            QVERIFY2(!HostAndPort::parse(text), text);
    }

    void writesProtocolNamesInSnakeCase()
    {
        QCOMPARE(snakeCase("entPhysicalURIs"), "ent_physical_uris");
        QCOMPARE(snakeCase("NMSAddrOrigin"), "nms_addr_origin");
        QCOMPARE(snakeCase("ipv6AddressLocal"), "ipv6_address_local");
        QCOMPARE(snakeCase("last_seen_ms"), "last_seen_ms");
    }
};

MESHDECK_TEST(BaseTest)

} // namespace meshdeck::test

#include "base_test.moc"
