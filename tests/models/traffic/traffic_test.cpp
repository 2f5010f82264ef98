#include "models/base/pasted_hex.h"
#include "models/traffic/correlator.h"
#include "models/traffic/ring.h"
#include "models/views/packet_list_model.h"
#include "tests/support/datagrams.h"
#include "tests/support/hex.h"
#include "tests/support/runner.h"

#include <QTest>

namespace meshdeck::test {

class TrafficTest : public QObject {
    Q_OBJECT

    static traffic::Record recordOf(const Bytes& bytes, bool isUp = true)
    {
        const Endpoint device{IpAddress::v4(0x0A000002), 4000};
        const Endpoint service{IpAddress::v4(0x7F000001), 5683};
        return {{}, isUp ? device : service, isUp ? service : device, bytes};
    }

    static QString treeOf(const QString& hex)
    {
        QString tree;
        const traffic::Record record = recordOf(bytesOfHex(hex));
        for (const traffic::FieldRow& row : dissect(record, {}))
            tree += QString("%1=%2@%3\n")
                        .arg(row.name, row.value, toHex(ByteView(record.bytes).subspan(row.offset, row.size)));
        return tree;
    }

private Q_SLOTS:
    void theRingKeepsNothingUnwatchedAndLittleWatched()
    {
        Micros now = 1s;
        traffic::Ring ring([&] { return now; });
        QVERIFY(!ring.isWatched());
        api::ReadTraffic request;
        QCOMPARE(ring.read(request)->packets_size(), 0);
        ring.add(recordOf({1}));
        request.set_after(ring.read(request)->last());
        for (std::size_t count = 0; count < traffic::Ring::maxPackets + 7; ++count)
            ring.add(recordOf({2}));
        QCOMPARE(ring.read(request)->missed(), 7);
        now += 11s;
        ring.add(recordOf({3}));
        QVERIFY(!ring.isWatched());
        QCOMPARE(ring.read({})->packets_size(), 0);
    }

    void aFilterFindsAResponseByItsRequestsPath()
    {
        traffic::Correlator correlator;
        std::vector records{recordOf(bytesOfHex("4101000182 b27264")), recordOf(bytesOfHex("6184000182"), false),
                            recordOf(ScriptedDevice().registration())};
        for (traffic::Record& record : records)
            correlator.label(record);
        const auto matching = [&](const QString& text) {
            QString places;
            for (const traffic::Record& record : records)
                places += traffic::PacketFilter::parse(text).value().matches(record) ? 'x' : '.';
            return places;
        };
        QCOMPARE(matching("path:/rd"), "xx.");
        QCOMPARE(matching("/r*"), "xxx");
        QCOMPARE(matching("code:4.xx,post"), ".xx");
        QCOMPARE(matching("-type:ack address:10.0.0.0/8"), "x.x");
        QCOMPARE(matching("is:csmp tlv:DeviceID"), "..x");
        QCOMPARE(matching("10.0.0.3"), "...");
        VERIFY_CONTAINS(errorOf(traffic::PacketFilter::parse("code:9")), "no code");
    }

    void linksEachFieldToItsBytes()
    {
        VERIFY_CONTAINS(treeOf("4102000182 980904636c69656e74 ffa2"), "Partial IV=4@");
        VERIFY_CONTAINS(treeOf("4102000182 980904636c69656e74 ffa2"), "kid=636c69656e74@");
        VERIFY_CONTAINS(treeOf("40010001 e1fcdd40"), "PM=Q=1 S=0@e1fcdd40");
        VERIFY_CONTAINS(treeOf("60450001 c128 ff" + toHex(asBytes("</a>;rt=x,</b>"))), "/b");
        VERIFY_CONTAINS(treeOf("40010001 b31b5b41"), "Uri-Path=\\x1b[A@b31b5b41");
        VERIFY_CONTAINS(treeOf("40010001 b5"), "Not CoAP=");
    }

    void theListDropsItsOldest()
    {
        views::PacketListModel list;
        list.setFilter(traffic::PacketFilter::parse("code:GET").value());
        list.append({recordOf(bytesOfHex("40010001")), recordOf(bytesOfHex("40010002"))});
        list.append(std::vector(views::PacketListModel::maxPackets - 1, recordOf({})));
        QCOMPARE(list.rowCount(), 1);
        QCOMPARE(toHex(list.at(0).bytes), "40010002");
    }

    void takesHexAsItIsPasted()
    {
        for (const char* text : {"0x40 0x0A", "40:0a", " 400A\n", "\\x40\\x0a", "0x400a"})
            QCOMPARE(toHex(parsePastedHex(text).value()), "400a");
        VERIFY_CONTAINS(errorOf(parsePastedHex("40 a")), "“a”");
    }
};

MESHDECK_TEST(TrafficTest)

} // namespace meshdeck::test

#include "traffic_test.moc"
