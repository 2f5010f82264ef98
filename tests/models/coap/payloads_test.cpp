#include "models/protocol/coap/formats.h"
#include "models/protocol/coap/link_format.h"
#include "models/protocol/coap/representation.h"
#include "tests/support/hex.h"
#include "tests/support/runner.h"

#include <rapidcheck.h>

namespace meshdeck::test {

class PayloadsTest : public QObject {
    Q_OBJECT

    static QString readingsIn(std::optional<std::uint32_t> format, const Bytes& payload)
    {
        QStringList parts;
        for (const auto& reading : coap::Representation::of(format, payload).readings)
            parts << reading.name + '=' + QString::number(reading.value) + reading.unit;
        return parts.join(' ');
    }

private Q_SLOTS:
    void findsTheNumbersInEachFormat()
    {
        using namespace coap::format;
        QCOMPARE(readingsIn({}, bytesOfText(" -2.5e1 °C\n")), "=-25°C");
        QCOMPARE(readingsIn(text, bytesOfText("0,31")), "=0.31");
        QCOMPARE(readingsIn(text, bytesOfText("12:30:01")), "");
        QCOMPARE(readingsIn(text, bytesOfText("1,2,3")), "");
        QCOMPARE(readingsIn(json, bytesOfText(R"({"a":{"b":[1,true]},"c":"x"})")), "a.b.0=1 a.b.1=1");
        QCOMPARE(readingsIn(cbor, bytesOfHex("a2 01 f93e00 02 c48221196ab3")), "1=1.5 2=273.15");
        QCOMPARE(readingsIn(cbor, bytesOfHex("a2 01")), "");
        const QString pack =
            R"([{"bn":"d/","bu":"W","bv":10,"n":"p","v":1,"t":5},{"n":"p","v":2},{"n":"u","u":"V","v":220}])";
        for (const std::uint32_t format : {senmlJson, senmlCbor})
            QCOMPARE(readingsIn(format, coap::payloadFor(format, pack).value()), "d/p=11W d/u=230V");
        QCOMPARE(coap::payloadFor(senmlCbor, R"([{"v":1}])").value(), bytesOfHex("81 a1 02 01"));
        QCOMPARE(coap::Representation::of(42, Bytes{0xFF, 0}).text, "ff00");
        VERIFY_CONTAINS(errorOf(coap::payloadFor(json, "{1")), "not JSON");
    }

    void showsFlawedLinksAsFarAsTheyGo()
    {
        const coap::FlawedLinks read = coap::parseLinksDespiteFlaws("</>;ct=60 110,</1/0>");
        QCOMPARE(read.links.size(), 2);
        QCOMPARE(read.links[1].target, "/1/0");
        VERIFY_CONTAINS(read.flaw, "11");
        QCOMPARE(coap::parseLinksDespiteFlaws(std::string_view("</a>\0", 5)).flaw, "");
        const coap::FlawedLinks latin1 = coap::parseLinksDespiteFlaws("</T\xFCr>");
        QCOMPARE(latin1.links.at(0).target, "/T\uFFFDr");
        VERIFY_CONTAINS(latin1.flaw, "not UTF-8");
    }

    void readsLinksAsDevicesWriteThem()
    {
        const auto links =
            coap::parseLinks(
                "</a,b>;title=\"x, \\\"y\\\"; z\\\\\";obs;RT=\"one two\";rt=three, " // NOLINT(modernize-raw-string-literal):
                                                                                     // moc misreads that.

                "\n"
                R"(<../c> ; anchor="/a" ;ct=40;,)")
                .value();
        QCOMPARE(links.size(), 2);
        QCOMPARE(links[0].target, "/a,b");
        QCOMPARE(links[0].valueOf("title"), std::string(R"(x, "y"; z)") + '\\');
        QVERIFY(!links[0].find("obs")->value);
        for (const char* filter : {"rt=one", "rt=tw*", "rt=three", "obs", "href=/a*", "title=x, *"})
            QVERIFY2(coap::LinkFilter::parse(filter).matches(links[0]), filter);
        for (const char* filter : {"rt=on", "rt=one two", "title=x,", "ct=*"})
            QVERIFY2(!coap::LinkFilter::parse(filter).matches(links[0]), filter);
        QCOMPARE(coap::attributesOf(links[1]), R"(anchor="/a";ct=40)");
        VERIFY_CONTAINS(errorOf(coap::parseLinks("</a>;t=\"x")), "closing quote at byte 10");
        VERIFY_CONTAINS(errorOf(coap::parseLinks("</a></b>")), "byte 5");
        VERIFY_CONTAINS(errorOf(coap::parseLinks("</\xFF>")), "UTF-8");
    }

    void writesAnyValueSoThatItIsReadBack()
    {
        QVERIFY(rc::check([] {
            const auto value = *rc::gen::container<std::string>(rc::gen::inRange<char>(1, 127));
            std::string text;
            coap::appendLink(text, {"/a", {{"v", value}, {"last"}}});
            const coap::Link read = coap::parseLinks(text).value().at(0);
            RC_ASSERT(read.valueOf("v") == value && read.attributes.size() == 2U);
        }));
    }
};

MESHDECK_TEST(PayloadsTest)

} // namespace meshdeck::test

#include "payloads_test.moc"
