#include "tests/support/datagrams.h"
#include "tests/support/property.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class MessageTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void encodesTheExampleOfRfc7252()
    {
        coap::Message request = coap::request(coap::Type::Confirmable, coap::Code::Get, "temperature");
        request.id = 0x7D34;
        QCOMPARE(toHex(request.encode()), "40017d34bb74656d7065726174757265");
        QCOMPARE(toHex(request.acknowledgement(coap::Code::Content, toBytes(asBytes("22.3 C"))).encode()),
                 "60457d34ff32322e332043");
    }

    void refusesMalformedDatagrams_data()
    {
        QTest::addColumn<QByteArray>("datagram");
        QTest::addColumn<QString>("cause");
        QTest::newRow("short") << QByteArray("400100") << "shorter";
        QTest::newRow("version") << QByteArray("80010000") << "version";
        QTest::newRow("long token") << QByteArray("49010000 010203040506070809") << "token";
        QTest::newRow("cut token") << QByteArray("42010000 01") << "token";
        QTest::newRow("marker alone") << QByteArray("40010000 ff") << "marker";
        QTest::newRow("reserved nibble") << QByteArray("40010000 f0 000000") << "option";
        QTest::newRow("cut option") << QByteArray("40010000 b3 61") << "option";
        QTest::newRow("option number too high") << QByteArray("40010000 e0 ffff") << "option";
        QTest::newRow("empty with content") << QByteArray("40000000 b161") << "empty";
    }

    void refusesMalformedDatagrams()
    {
        QFETCH(QByteArray, datagram);
        QFETCH(QString, cause);
        VERIFY_CONTAINS(errorOf(coap::Message::decode(hex(datagram.constData()))), cause);
    }

    void decodesWhatItEncodes()
    {
        QVERIFY(holds([](std::uint16_t id, const std::vector<std::uint16_t>& numbers, const Bytes& payload) {
            coap::Message message{.code = coap::Code::Post, .id = id, .token = Bytes(id % 9U, 7), .payload = payload};
            for (const std::uint16_t number : numbers)
                message.add(static_cast<coap::OptionNumber>(number), std::string(number % 300U, 'x'));
            RC_ASSERT(coap::Message::decode(message.encode()).value() == message);
        }));
    }

    void encodesWhatItDecodesByteForByte()
    {
        QVERIFY(holds([](const Bytes& tail) {
            Bytes datagram = hex("40020001");
            append(datagram, ByteView(tail).first(tail.size() % 6));
            if (const auto message = coap::Message::decode(datagram))
                RC_ASSERT(message->encode() == datagram);
        }));
    }
};

MESHDECK_TEST(MessageTest)

} // namespace meshdeck::test

#include "message_test.moc"
