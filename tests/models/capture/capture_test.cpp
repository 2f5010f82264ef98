#include "models/capture/capture_file.h"
#include "models/capture/reassembler.h"
#include "models/simulation/rng.h"
#include "tests/support/hex.h"
#include "tests/support/runner.h"

#include <QTemporaryDir>

#include <zlib.h>

namespace meshdeck::test {

/// The frames are written in hex from their specifications.
class CaptureTest : public QObject {
    Q_OBJECT

    struct Packet {
        int interface = 0;
        QString hex;
        qsizetype missing = 0;
    };

    static constexpr const char* request = "40010001b474656d70"; // GET /temp
    static constexpr const char* overIpv6 = "[2001:db8::1]:4660 [2001:db8::2]:5683 40010001b474656d70";
    static constexpr const char* overRadio = "[fe80::1]:4660 [fe80::2]:5683 40010001b474656d70";

    static QString number(qsizetype value, int size) { return QString("%1").arg(value, 2 * size, 16, QChar('0')); }
    static qsizetype sizeOf(const QString& hex) { return std::ssize(bytesOfHex(hex)); }
    static QString address(int last) { return "20010db8" + number(last, 12); }
    static QString udp(const QString& payload, int port = 5683)
    {
        return "1234" + number(port, 2) + number(8 + sizeOf(payload), 2) + "0000" + payload;
    }
    static QString ipv6(int next, const QString& payload)
    {
        return "60000000" + number(sizeOf(payload), 2) + number(next, 1) + "40" + address(1) + address(2) + payload;
    }
    static QString ipv4(int protocol, const QString& payload, int fragment = 0)
    {
        return "4500" + number(20 + sizeOf(payload), 2) + "0007" + number(fragment, 2) + "40" + number(protocol, 1) +
               "0000 0a000001 0a000002" + payload;
    }
    /// A data frame of 2006 from 02::01 to 02::02.
    static QString radio(const QString& lowpan) { return "41dc 07 3412 0200000000000002 0100000000000002" + lowpan; }
    static QString compressed(const QString& payload) { return "7e33 f0 1234 1633 0000" + payload; }

    static QString block(int type, const QString& body)
    {
        const QString padded = body + QString("00").repeated((4 - sizeOf(body) % 4) % 4);
        return number(type, 4) + number(12 + sizeOf(padded), 4) + padded + number(12 + sizeOf(padded), 4);
    }

    /// A section of pcapng, with the most significant bytes first.
    static QString section(const QList<int>& linkTypes, const QList<Packet>& packets)
    {
        QString hex = block(0x0A0D0D0A, "1a2b3c4d 0001 0000 ffffffffffffffff");
        for (const int linkType : linkTypes)
            hex += block(1, number(linkType, 2) + "0000" + number(2000 + linkType, 4));
        for (const Packet& packet : packets)
            hex += block(6, number(packet.interface, 4) + number(1, 8) + number(sizeOf(packet.hex), 4) +
                                number(sizeOf(packet.hex) + packet.missing, 4) + packet.hex);
        return hex;
    }

    /// A line for each datagram, and one for the warning.
    static QString read(const QString& hex, bool isPacked = false)
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("capture");
        const Bytes bytes = bytesOfHex(hex);
        gzFile file = gzopen(qPrintable(path), isPacked ? "wb" : "wbT");
        gzwrite(file, bytes.data(), static_cast<unsigned>(bytes.size()));
        gzclose(file);
        QStringList lines;
        const auto summary = capture::readCapture(path, [&](const capture::CapturedDatagram& datagram) {
            lines << datagram.source.toString() + ' ' + datagram.destination.toString() + ' ' +
                         toHex(datagram.payload) +
                         (datagram.missing > 0 ? QString(" lacks %1").arg(datagram.missing) : "") +
                         (datagram.mayBeCoap() ? "" : " other");
        });
        lines << (summary ? summary->warning : summary.error().message);
        return lines.join('\n').trimmed();
    }

private Q_SLOTS:
    void findsTheDatagram_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("expected");
        const auto raw = [](const QString& packet) { return section({101}, {{0, packet}}); };
        const QString plain = ipv6(17, udp(request));
        QTest::newRow("GRE with a key") << raw(ipv4(47, "2000 86dd 00000009" + plain)) << overIpv6;
        QTest::newRow("IPv6 in IPv6 after the RPL option") << raw(ipv6(0, "2900 6304 00000100" + plain)) << overIpv6;
        QTest::newRow("a source route (RFC 6554)")
            << raw(ipv6(43, "1101 0302 ff60 0000 0917 000000000000" + udp(request)))
            << "[2001:db8::1]:4660 [2001:db8::17]:5683 40010001b474656d70";
        QTest::newRow("cut short") << section({101}, {{0, plain.chopped(6), 3}})
                                   << "[2001:db8::1]:4660 [2001:db8::2]:5683 40010001b474 lacks 3";
        QTest::newRow("6LoWPAN") << section({230}, {{0, radio(compressed(request))}}) << overRadio;
        QTest::newRow("with an FCS") << section({195}, {{0, radio(compressed(request)) + "abcd"}}) << overRadio;
        QTest::newRow("Wi-SUN's MPX")
            << section({230}, {{0, "41ef 0200000000000002 0100000000000002 003f 1598 00 eda0" + compressed(request)}})
            << overRadio;
        const QString sniffed = radio(compressed(request)) + "abcd";
        QTest::newRow("ZEP") << raw(ipv4(
                                    17, udp("4558 0201" + number(0, 27) + number(sizeOf(sniffed), 1) + sniffed, 17754)))
                             << overRadio;
        QTest::newRow("6LoWPAN fragments, the last first")
            << section({230}, {{0, radio("e039 0005 07 70")}, {0, radio("c039 0005" + compressed("40010001b474656d"))}})
            << overRadio;
        const QString datagram = udp(request);
        QTest::newRow("IPv6 fragments, the last first")
            << section({101}, {{0, ipv6(44, "1100 0010 00000001" + datagram.mid(32))},
                               {0, ipv6(44, "1100 0001 00000001" + datagram.left(32))}})
            << overIpv6;
        QTest::newRow("IPv4 fragments") << section({101}, {{0, ipv4(17, datagram.left(32), 0x2000)},
                                                           {0, ipv4(17, datagram.mid(32), 2)}})
                                        << "10.0.0.1:4660 10.0.0.2:5683 40010001b474656d70";
        QTest::newRow("two link types, and two sections")
            << section({1, 101}, {{1, plain}, {0, number(0, 12) + "86dd" + plain}}) + raw(plain)
            << QStringList(3, overIpv6).join('\n');
        QTest::newRow("DNS") << raw(ipv6(17, udp(request, 53)))
                             << "[2001:db8::1]:4660 [2001:db8::2]:53 40010001b474656d70 other";
    }

    void findsTheDatagram()
    {
        const QFETCH(QString, file);
        const QFETCH(QString, expected);
        QCOMPARE(read(file), expected);
        QCOMPARE(read(file, true), expected);
    }

    void countsWhatItPassesOver()
    {
        QCOMPARE(read(section({101, 230, 147}, {{0, ipv6(6, number(0, 20))},
                                                {0, ipv6(58, number(0, 8))},
                                                {0, ipv6(44, "1100 0001 00000001" + number(0, 16))},
                                                {1, "0200 07"},
                                                {1, "49dc" + radio("0d 00000000 01" + number(0, 20)).mid(4)},
                                                {2, "00"}})),
                 "Frames that were passed over (of the link type 147: 1; without UDP: 2; fragments of packets that "
                 "never became whole: 1; radio frames without 6LoWPAN: 1; encrypted radio frames: 1).");
        VERIFY_CONTAINS(read(section({101}, {})), "has no packets");
        VERIFY_CONTAINS(read("504b0304 00000000"), "not a pcap or pcapng file");
    }

    void joinsFragmentsInAnyOrderAndWithRepeats()
    {
        simulation::Rng rng(61628);
        for (int round = 0; round < 300; ++round) {
            Bytes whole(1 + rng.below(3000));
            std::ranges::generate(whole, [&] { return static_cast<std::uint8_t>(rng.bits()); });
            std::vector<capture::Reassembler::Fragment> waiting;
            for (ByteView rest = whole; !rest.empty(); rest = rest.subspan(waiting.back().bytes.size())) {
                const ByteView piece = rest.first(std::min(rest.size(), std::size_t{16} * (1 + rng.below(40))));
                waiting.push_back({whole.size() - rest.size(), piece, 0,
                                   piece.size() == rest.size() ? std::optional(whole.size()) : std::nullopt});
            }
            capture::Reassembler reassembler;
            while (waiting.size() > 1) {
                const auto next = waiting.begin() + rng.below(static_cast<std::uint32_t>(waiting.size()));
                for (std::uint32_t copies = 1 + rng.below(2); copies > 0; --copies)
                    QVERIFY(!reassembler.add({1}, *next, {}));
                QVERIFY(!reassembler.add({2}, *next, {}));
                waiting.erase(next);
            }
            QCOMPARE(reassembler.add({1}, waiting.front(), {}).value().bytes, whole);
        }
    }

    void givesUpOldAndSurplusFragments()
    {
        const Bytes half(8, 1);
        capture::Reassembler reassembler;
        QVERIFY(!reassembler.add({1}, {0, half}, {}));
        QVERIFY(!reassembler.add({1}, {8, half, 0, 16}, 61s));
        for (std::size_t other = 0; other < capture::Reassembler::maxUnfinished; ++other)
            QVERIFY(!reassembler.add(bytesOfText(std::to_string(other)), {0, half}, 61s));
        QVERIFY(!reassembler.add({1}, {0, half}, 61s));
        QCOMPARE(reassembler.add({1}, {8, half, 0, 16}, 61s).value().bytes, Bytes(16, 1));
    }
};

MESHDECK_TEST(CaptureTest)

} // namespace meshdeck::test

#include "capture_test.moc"
