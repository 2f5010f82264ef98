#include "models/protocol/schc/check.h"
#include "models/protocol/schc/explain.h"
#include "models/protocol/schc/rule_file.h"
#include "tests/support/hex.h"
#include "tests/support/rules.h"
#include "tests/support/runner.h"

#include <QTest>

namespace meshdeck::test {

class CodecTest : public QObject {
    Q_OBJECT
    static constexpr auto up = schc::Direction::Up;
    static constexpr auto down = schc::Direction::Down;

    static void verifyBothWays(const schc::Codec& codec, schc::Direction direction, const QString& whole,
                               const QString& compressed)
    {
        const auto made = codec.compress(direction, bytesOfHex(whole));
        VERIFY_OK(made);
        QCOMPARE(toHex(*made), QString(compressed).remove(' '));
        const auto restored = codec.decompress(direction, bytesOfHex(compressed));
        VERIFY_OK(restored);
        QCOMPARE(toHex(restored->packet), QString(whole).remove(' '));
    }

    static QStringList fixedHeader()
    {
        return {"VER bi 1 equal", "TYPE bi 0 equal", "TKL bi 0 equal", "CODE bi 1 equal", "MID bi 0 equal"};
    }

    /// Figure 19, in which the code going up must be 1 for the example to be a GET.
    static QString figure19()
    {
        return ruleJson("1/8",
                        {"VER bi 1 equal", "TYPE up 0 equal", "TYPE dw 2 equal", "TKL bi 1 equal", "CODE up 1 equal",
                         "CODE dw [69,132] match-mapping", "MID bi 0 MSB(12)", "TOKEN bi 128 MSB(5)",
                         R"(Uri-Path up "temperature" equal)", "Option-End dw 255 equal"});
    }

    static QString findingsOf(const QStringList& rules)
    {
        QString text;
        for (const schc::Finding& finding : check(codecOf(rules)))
            text += finding.kind == schc::Finding::Kind::Note ? "" : finding.text + '\n';
        return text;
    }

private Q_SLOTS:
    void section71SendsTypeCodeAndNineBitsOfTheId()
    {
        const QString codes =
            "[0,1,2,3,4,65,66,67,68,69,128,129,130,131,132,133,134,140,141,143,160,161,162,163,164,165]";
        const schc::Codec codec = codecOf({ruleJson(
            "1/8", {"VER bi 1 equal", "TYPE dw 0 equal", "TYPE up [2,3] match-mapping", "TKL bi 0 equal",
                    "CODE bi " + codes + " match-mapping", "MID bi 0 MSB(7)", R"(Uri-Path dw "path" equal)"})});
        verifyBothWays(codec, down, "40020123 b470617468", "01 148c"); // 00010 100100011 00
        verifyBothWays(codec, up, "60440123", "01 2246");              // 0 01000 100100011 0
        QCOMPARE(errorOf(tryRule(codec, 0, down, bytesOfHex("40020223 b470617468"))),
                 "COAP.MID is 547, whose first 7 bits are not those of 0.");
    }

    void section73InnerCompression()
    {
        const schc::Codec codec =
            codecOf({ruleJson("0/8", {"CODE up 1 equal", "CODE dw [69,132] match-mapping",
                                      R"(Uri-Path up "temperature" equal)", "Option-End dw 255 equal"})});
        verifyBothWays(codec, up, "01bb74656d7065726174757265", "00");
        verifyBothWays(codec, down, "45ff32332043", "001919902180");
    }

    /// The option is number 9, not 21, and four bits of a six-byte kid are left by MSB(44), not by MSB(52).
    void section73OuterCompression()
    {
        const schc::Codec codec = codecOf({ruleJson(
            "0/8", {"VER bi 1 equal", "TYPE up 0 equal", "TYPE dw 2 equal", "TKL bi 1 equal", "CODE up 2 equal",
                    "CODE dw 68 equal", "MID bi 0 MSB(12)", "TOKEN bi 128 MSB(5)", R"(OSCORE_flags up "0x09" equal)",
                    R"(OSCORE_piv up "0x00" MSB(4) 8)", R"(OSCORE_kid up "0x636c69656e70" MSB(44) 48)",
                    R"(OSCORE_kidctxt bi "" equal)", R"(OSCORE_flags dw "" equal)", R"(OSCORE_piv dw "" equal)",
                    R"(OSCORE_kid dw "" equal)", "Option-End dw 255 equal"})});
        verifyBothWays(codec, up, "4102000182 980904636c69656e74 ffa2c54fe1b434297b62", "001489458a9fc3686852f6c4");
        verifyBothWays(codec, down, "6144000182 90 ff10c6d7c26cc1e9aef3f2461e0c29", "0014218daf84d983d35de7e48c3c1852");
    }

    void section73WithoutOscore()
    {
        verifyBothWays(codecOf({figure19()}), up, "4101000182bb74656d7065726174757265", "0114");
        verifyBothWays(codecOf({figure19()}), down, "6145000182ff32332043", "010a32332043");
    }

    void section53SendsLengthsInBytes()
    {
        const schc::Codec codec =
            codecOf({ruleJson("1/8", fixedHeader() + QStringList{R"(Uri-Path up "c" equal)", "Uri-Path#2 up - ignore",
                                                                 R"(Uri-Query up "k=" MSB(16))"})});
        verifyBothWays(codec, up, "40010000 b163 025836 466b3d65746830", "01 2 5836 4 65746830");
        verifyBothWays(codec, up, "40010000 b163 426b3d", "01 0 0"); // §5.3.2: a length of 0 is an absent element.
    }

    void longLengthsTake12And28Bits()
    {
        const schc::Codec codec = codecOf({ruleJson("1/4", fixedHeader() + QStringList{"Proxy-Uri up - ignore"})});
        verifyBothWays(codec, up, "40010000 dd1601" + QString("61").repeated(14), "1e" + QString("61").repeated(14));
        verifyBothWays(codec, up, "40010000 dd1602" + QString("61").repeated(15), "1f0f" + QString("61").repeated(15));
        verifyBothWays(codec, up, "40010000 dd16f2" + QString("61").repeated(255),
                       "1fff00ff" + QString("61").repeated(255));
    }

    void theShortestResultWins()
    {
        const QString loose =
            ruleJson("2/8", {"VER bi 1 equal", "TYPE bi - ignore", "TKL bi - ignore", "CODE bi - ignore",
                             "MID bi - ignore", "TOKEN bi - ignore", "Uri-Path up - ignore"});
        const schc::Codec codec = codecOf({uncompressedJson("3/8"), loose, figure19()});
        verifyBothWays(codec, up, "4101000182bb74656d7065726174757265", "0114");
        QCOMPARE(codec.compress(up, bytesOfHex("4101100182bb74656d7065726174757265"))->front(), 2);
        verifyBothWays(codec, up, "4101000182 6105", "03 4101000182 6105");
        verifyBothWays(codec, up, "00", "0300");
    }

    void saysWhatIsWrongWithAPacket()
    {
        const schc::Codec codec = codecOf({figure19()});
        VERIFY_CONTAINS(errorOf(codec.decompress(up, bytesOfHex("01"))), "cut off");
        VERIFY_CONTAINS(errorOf(codec.decompress(up, bytesOfHex("01"))), "COAP.MID");
        VERIFY_CONTAINS(errorOf(codec.decompress(up, bytesOfHex("0714"))), "00000111");
        QVERIFY(!codec.decompress(up, {}));
        QVERIFY(!codec.compress(up, bytesOfHex("4101000182b178")));
        QCOMPARE(errorOf(tryRule(codec, 0, up, bytesOfHex("4101000182b178"))),
                 R"(COAP.Uri-Path is "x", not "temperature".)");
        QCOMPARE(errorOf(tryRule(codec, 0, down, bytesOfHex("6145000182c0"))), "COAP.Content-Format has no entry.");
    }

    void computesLengthsAndTheChecksum()
    {
        SKIP_WITHOUT_SHARED_DATA();
        const schc::Codec codec(schc::readRuleFile(sharedFile("openschc-rules/coap1.json")).value());
        const auto restored = codec.decompress(up, bytesOfHex("26 15 01"));
        VERIFY_OK(restored);
        const Bytes& packet = restored->packet;
        QCOMPARE(toHex(ByteView(packet).first(8)), "60000000001811ff");
        QCOMPARE(toHex(ByteView(packet).subspan(40, 6)), "d36b16330018");
        QCOMPARE(toHex(ByteView(packet).subspan(48)), "50020005b474657374113cd1e902ff01");
        std::uint64_t sum = 17 + 24;
        for (std::size_t at = 8; at < packet.size(); at += 2)
            sum += readBigEndian(ByteView(packet).subspan(at, 2));
        QCOMPARE(sum % 0xFFFF, 0);
        QCOMPARE(toHex(codec.compress(up, packet).value()), "261501");
    }

    void theCheckFindsEachKindOfFault()
    {
        QCOMPARE(findingsOf({figure19(), uncompressedJson("0/8")}), "");
        QCOMPARE(findingsOf({uncompressedJson("0/4"), figure19()}),
                 "The rule ID 0/4 (0000) is a prefix of 1/8 (00000001).\n");
        VERIFY_CONTAINS(findingsOf({figure19().replace("\"MO.VAL\": 12", "\"MO.VAL\": 17")}),
                        "Rule 1/8 can never match. COAP.MID");
        VERIFY_CONTAINS(findingsOf({ruleJson("1/8", fixedHeader().first(4))}), "can never match");
        VERIFY_CONTAINS(findingsOf({ruleJson("1/8", fixedHeader()).replace("equal", "ignore")}),
                        "Rule 1/8 cannot restore the message. COAP.CODE");
    }
};

MESHDECK_TEST(CodecTest)

} // namespace meshdeck::test

#include "codec_test.moc"
