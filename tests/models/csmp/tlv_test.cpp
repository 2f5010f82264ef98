#include "models/protocol/csmp/catalog.h"
#include "models/protocol/csmp/describe.h"
#include "tests/support/datagrams.h"
#include "tests/support/property.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class TlvTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void readsPaddedLengthsAndVendorTlvs()
    {
        const Bytes payload = hex("16 8200 0807  7f 8b2d 7f 8100 aa  b902 00");
        const auto tlvs = csmp::splitTlvs(payload).value();
        QCOMPARE(tlvs.size(), 3U);
        QCOMPARE(toHex(tlvs[0].value), "0807");
        QCOMPARE(csmp::nameOf(tlvs[1].id), "e5771.127");
        QCOMPARE(toHex(tlvs[1].value), "aa");
        QCOMPARE(csmp::nameOf(tlvs[2].id), "RPLStats");
    }

    void readsVendorTlvsInTheDraftsLayout_data()
    {
        QTest::addColumn<QString>("enterprise");
        QTest::newRow("a varint") << "0c 01 03 d9fd01";
        QTest::newRow("a message") << "0d 01 04 08d9fd01";
        QTest::newRow("four bytes") << "0d 01 04 00007ed9";
    }

    void readsVendorTlvsInTheDraftsLayout()
    {
        const QFETCH(QString, enterprise);
        // The sub-TLVs have the numbers of IPAddress and Uptime, and must not be taken for those.
        const Bytes payload = hex("7f" + enterprise.toStdString() + " 10 01 aa  16 02 0809   16 02 0807");
        const auto tlvs = csmp::splitTlvs(payload).value();
        QStringList read;
        for (const csmp::TlvView& tlv : tlvs)
            read << csmp::nameOf(tlv.id) + '=' + toHex(tlv.value);
        QCOMPARE(read.join(' '), "e32473.16=aa e32473.22=0809 Uptime=0807");
    }

    void tellsTheAgentsLayoutFromTheDraftsWhereItsNumberCouldBeALength()
    {
        csmp::TlvWriter writer;
        writer.add({1, 294}, hex("07")).add({999}, Bytes(400, 0x16));
        const auto tlvs = csmp::splitTlvs(writer.bytes()).value();
        QCOMPARE(tlvs.size(), 2U);
        QCOMPARE(csmp::nameOf(tlvs[0].id), "e294.1");
    }

    void writesVendorTlvsInTheDraftsLayout()
    {
        QCOMPARE(csmp::inDraftLayout(hex("16 02 0807  7f d9fd01 10 01 aa")),
                 hex("16 02 0807  7f 08 0103d9fd01 1001aa"));
    }

    void refusesBrokenFraming()
    {
        for (const char* payload :
             {"16", "16 03 0807", "16 80", "7f 8b2d", "16 ffffffff0f", "8080808080 00", "8280808010 00"})
            QVERIFY2(!csmp::splitTlvs(hex(payload)), payload);
    }

    void splitsWhatItWrites()
    {
        QVERIFY(holds([](const std::vector<std::tuple<std::uint32_t, bool, Bytes>>& items, bool padded) {
            csmp::TlvWriter writer(padded ? csmp::TlvWriter::Lengths::TwoBytes : csmp::TlvWriter::Lengths::Shortest);
            std::vector<csmp::TlvId> ids;
            for (const auto& [type, isVendor, value] : items) {
                ids.push_back(isVendor || type == 127 ? csmp::TlvId{type, ~type} : csmp::TlvId{type});
                writer.add(ids.back(), value);
            }
            const auto tlvs = csmp::splitTlvs(writer.bytes()).value();
            RC_ASSERT(tlvs.size() == items.size());
            for (std::size_t i = 0; i < items.size(); ++i) {
                RC_ASSERT(tlvs[i].id == ids[i] && toBytes(tlvs[i].value) == std::get<2>(items[i]));
                RC_ASSERT(csmp::TlvId::fromString(ids[i].toString()).value() == ids[i]);
            }
        }));
    }

    void tellsAZeroFromAnAbsentField()
    {
        QCOMPARE(csmp::toJson(csmp::tlv::uptime, hex("0800")), (QJsonObject{{"sys_up_time", 0}}));
        QCOMPARE(csmp::toJson(csmp::tlv::uptime, {}), QJsonObject());
    }

    void keepsUnknownFieldsAndTlvs()
    {
        QCOMPARE(csmp::toJson(csmp::tlv::uptime, hex("0801 2005 2a02abcd")),
                 (QJsonObject{{"sys_up_time", 1}, {"field_4", 5}, {"field_5", "abcd"}}));
        QVERIFY(
            (csmp::describe(csmp::tlv::uptime, hex("2005")) == std::vector<csmp::DescribedField>{{"field 4", "5"}}));
        QVERIFY((csmp::describe({999}, hex("beef")) == std::vector<csmp::DescribedField>{{"raw", "beef"}}));
    }

    void showsAddressesAndSignedNumbersAsSuch()
    {
        QCOMPARE(csmp::describe(csmp::tlv::ipAddress, hex("1a10 fe800000000000000000000000000001")).at(0).value,
                 "fe80::1");
        QCOMPARE(csmp::describe(csmp::tlv::rplMetrics, hex("388901")).at(0).value, "-69");
    }

    void findsATlvByNumberOrName()
    {
        QCOMPARE(csmp::findTlv("22").value(), csmp::tlv::uptime);
        QCOMPARE(csmp::findTlv("UPTIME").value(), csmp::tlv::uptime);
        for (const char* text : {"", "127", "-1", "22x", "e5771", "HardwareInfo"})
            QVERIFY2(!csmp::findTlv(text), text);
    }
};

MESHDECK_TEST(TlvTest)

} // namespace meshdeck::test

#include "tlv_test.moc"
