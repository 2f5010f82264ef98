#include "models/protocol/schc/check.h"
#include "models/protocol/schc/rule_file.h"
#include "tests/support/hex.h"
#include "tests/support/rules.h"
#include "tests/support/runner.h"

#include <QJsonDocument>
#include <QStringEncoder>
#include <QTest>

namespace meshdeck::test {

constexpr const char* byRfc9363 = R"({"ietf-schc:schc": {"rule": [
  {"rule-id-value": 5, "rule-id-length": 3, "rule-nature": "ietf-schc:nature-compression", "entry": [
    {"field-id": "ietf-schc:fid-coap-code", "field-length": 8, "field-position": 1,
     "direction-indicator": "ietf-schc:di-bidirectional",
     "target-value": [{"index": 1, "value": "hA=="}, {"index": 0, "value": "RQ=="}],
     "matching-operator": "ietf-schc:mo-match-mapping", "comp-decomp-action": "ietf-schc:cda-mapping-sent"},
    {"field-id": "fid-coap-option-uri-query", "field-length": "fl-variable", "field-position": 1,
     "direction-indicator": "di-bidirectional", "target-value": [{"index": 0, "value": "az0="}],
     "matching-operator": "mo-msb", "matching-operator-value": [{"index": 0, "value": "EA=="}],
     "comp-decomp-action": "cda-lsb"}]}]}})";

class RuleFileTest : public QObject {
    Q_OBJECT

    static QByteArray sample()
    {
        return ruleFile({ruleJson("1/8", {"VER bi 1 equal", R"(Uri-Path up "größe" equal)"})});
    }

private Q_SLOTS:
    void readsOrRefusesOpenSchcsOwnFiles()
    {
        SKIP_WITHOUT_SHARED_DATA();
        for (const char* name : {"coap1.json", "comp-rule-100.json"}) {
            const auto set = schc::readRuleFile(sharedFile(QString("openschc-rules/") + name));
            VERIFY_OK(set);
            QVERIFY(set->rules.front().entries.size() > 20);
            QVERIFY(writeRules(*set, schc::Dialect::OpenSchc).and_then(schc::readRules) == set);
        }
        VERIFY_CONTAINS(errorOf(schc::readRuleFile(sharedFile("openschc-rules/coap.json"))),
                        "Line 20, column 13: this is not JSON (a comma is missing)");
    }

    void namesThePlaceOfAFault()
    {
        VERIFY_CONTAINS(errorOf(schc::readRules("[\n {\"RuleID\": 1\n  \"RuleIDLength\": 8}]")).toLower(),
                        "line 3, column 3");
        VERIFY_CONTAINS(errorOf(schc::readRules(sample().replace("COAP.Uri-Path", ""))), "Entry 2: “FID” is");
        VERIFY_CONTAINS(errorOf(schc::readRules(ruleFile({uncompressedJson("9/3")}))), "9 does not fit in 3 bits");
        VERIFY_CONTAINS(errorOf(schc::readRules(ruleFile(QStringList(513, uncompressedJson("1/3"))))), "512");
        QVERIFY(!schc::readRules(""));
    }

    void readsAFileAsEditorsSaveIt()
    {
        const auto clean = schc::readRules(sample());
        VERIFY_OK(clean);
        const QString text = QString::fromUtf8(sample());
        for (const QByteArray& saved :
             {QByteArray("\xEF\xBB\xBF" + sample()), sample().replace("\n", "\r\n"), text.toLower().toUtf8(),
              text.toLatin1(),
              QByteArray(QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(text))})
            QVERIFY2(schc::readRules(saved) == clean,
                     saved.toHex().left(40) + errorOf(schc::readRules(saved)).toUtf8());
    }

    void keepsARuleWithAnUnknownFieldAndUsesTheOthers()
    {
        const QString unknown = ruleJson("2/8", {"VER bi 1 equal"}).replace("COAP.VER", "ICMPV6.PAYLOAD");
        const schc::Codec codec = codecOf({unknown, uncompressedJson("3/8")});
        QCOMPARE(codec.compress(schc::Direction::Up, bytesOfHex("40010001")).value(), bytesOfHex("03 40010001"));
        QVERIFY(!codec.decompress(schc::Direction::Up, bytesOfHex("02 00")));
        VERIFY_CONTAINS(codec.set().rules.front().whyUnusable, "ICMPV6.PAYLOAD");
        const QByteArray written = writeRules(codec.set(), schc::Dialect::OpenSchc).value();
        QVERIFY(written.contains("ICMPV6.PAYLOAD") && schc::readRules(written) == codec.set());
        VERIFY_CONTAINS(errorOf(writeRules(codec.set(), schc::Dialect::Rfc9363)), "Rule 2/8");
    }

    void readsXmlAsItsJson()
    {
        const auto value = [](const QString& name, int index, const QString& base64) {
            return QString("<%1><index>%2</index><value>%3</value></%1>").arg(name).arg(index).arg(base64);
        };
        const auto entry = [](const QString& field, const QString& length, const QString& values,
                              const QString& matching, const QString& action) {
            return QString("<entry><field-id>s:fid-coap-%1</field-id><field-length>%2</field-length><field-position>1"
                           "</field-position><direction-indicator>di-bidirectional</direction-indicator>%3"
                           "<matching-operator>mo-%4</matching-operator><comp-decomp-action>cda-%5"
                           "</comp-decomp-action></entry>\n")
                .arg(field, length, values, matching, action);
        };
        const QString xml =
            "<?xml version='1.0'?><config><schc xmlns='urn:ietf:params:xml:ns:yang:ietf-schc'><rule><rule-id-value>5"
            "</rule-id-value><rule-id-length>3</rule-id-length><rule-nature>nature-compression</rule-nature>" +
            entry("code", "8", value("target-value", 1, "hA==") + value("target-value", 0, "RQ=="), "match-mapping",
                  "mapping-sent") +
            entry("option-uri-query", "fl-variable",
                  value("target-value", 0, "az0=") + value("matching-operator-value", 0, "EA=="), "msb", "lsb") +
            "</rule></schc></config>";
        const auto set = schc::readRules(xml.toUtf8());
        VERIFY_OK(set);
        QVERIFY(set == schc::readRules(byRfc9363));
        VERIFY_CONTAINS(errorOf(schc::readRules(xml.chopped(20).toUtf8())), "cannot be read at line 3");
    }

    void keepsAFragmentationRuleUntouched()
    {
        const QString fragmentation =
            R"({"RuleID": 2, "RuleIDLength": 8, "Fragmentation": {"FRMode": "NoAck", "FRDirection": "UP", "FRModeProfile": {"dtagSize": 2}}})";
        const schc::Codec codec = codecOf({fragmentation});
        QCOMPARE(QJsonDocument::fromJson(writeRules(codec.set(), schc::Dialect::OpenSchc).value()),
                 QJsonDocument::fromJson(ruleFile({fragmentation})));
        VERIFY_CONTAINS(check(codec).front().text, "Fragmentation is not applied");
        VERIFY_CONTAINS(errorOf(codec.decompress(schc::Direction::Up, bytesOfHex("0200"))).toLower(), "fragment");
        QVERIFY(!writeRules(codec.set(), schc::Dialect::Rfc9363));
    }

    void readsRfc9363()
    {
        const auto set = schc::readRules(byRfc9363);
        VERIFY_OK(set);
        QVERIFY(
            set->rules ==
            codecOf({ruleJson("5/3", {"CODE bi [69,132] match-mapping", R"(Uri-Query bi "k=" MSB(16))"})}).set().rules);
    }
};

MESHDECK_TEST(RuleFileTest)

} // namespace meshdeck::test

#include "rule_file_test.moc"
