#include "models/protocol/coap/formats.h"
#include "models/protocol/coap/representation.h"
#include "models/simulation/rng.h"
#include "tests/support/hex.h"
#include "tests/support/runner.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace meshdeck::test {

class MeasurementsTest : public QObject {
    Q_OBJECT

    static constexpr Instant arrival{Seconds(1'800'000'000)};

    /// Each value with its time in milliseconds since 1970, unless that is the arrival.
    static QString read(std::uint32_t format, const Bytes& payload, const QString& path = {})
    {
        const auto representation = coap::Representation::of(format, payload, {path, arrival});
        const auto shown = [](Instant time, double value) {
            return QString::number(value, 'g', 12) + (time == arrival ? "" : '@' + QString::number(unixMillis(time)));
        };
        QStringList parts;
        for (const auto& reading : representation.readings) {
            QStringList values;
            for (const auto& [time, value] : reading.earlier)
                values << shown(time, value);
            values << shown(reading.time.value_or(arrival), reading.value);
            parts << reading.name + '=' + values.join(',') + (reading.unit.isEmpty() ? "" : '/' + reading.unit);
        }
        return (parts.join(' ') + ' ' + representation.problem).trimmed();
    }

    static QString readSenml(std::uint32_t format, const QString& pack)
    {
        return read(format, coap::payloadFor(format, QString(pack).replace('\'', '"')).value());
    }

private Q_SLOTS:
    void resolvesSenml_data()
    {
        QTest::addColumn<QString>("pack");
        QTest::addColumn<QString>("expected");
        QTest::newRow("RFC 8428 5.1.1") << "[{'n':'urn:dev:ow:10e2073a01080063','u':'Cel','v':23.1}]"
                                        << "urn:dev:ow:10e2073a01080063=23.1/Cel";
        QTest::newRow("RFC 8428 5.1.2")
            << "[{'bn':'d:','bt':1.276020076001e+09,'bu':'A','bver':5,'n':'voltage','u':'V','v':120.1},"
               "{'n':'current','t':-5,'v':1.2},{'n':'current','t':-1,'v':1.6},{'n':'current','v':1.7}]"
            << "d:voltage=120.1@1276020076001/V d:current=1.2@1276020071001,1.6@1276020075001,1.7@1276020076001/A";
        QTest::newRow("RFC 8428 5.1.3")
            << "[{'bn':'d','bt':1.320067464e+09,'bu':'%RH','v':20},{'u':'lon','v':24.30621},{'t':60,'v':20.3}]"
            << "d=20@1320067464000,20.3@1320067524000/%RH d:lon=24.30621@1320067464000/lon";
        QTest::newRow("RFC 8428 5.1.5")
            << "[{'bn':'d:','n':'temp','u':'Cel','v':23.1},{'n':'label','vs':'Machine Room'},"
               "{'n':'open','vb':false},{'n':'nfc-reader','vd':'aGkgCg'}]"
            << "d:temp=23.1/Cel d:open=0";
        QTest::newRow("RFC 8428 5.1.6")
            << "[{'bn':'2001:db8::2/','n':'temperature','u':'Cel','v':25.2},{'n':'humidity','u':'%RH','v':30},"
               "{'bn':'2001:db8::1/','n':'temperature','u':'Cel','v':12.3}]"
            << "2001:db8::2/temperature=25.2/Cel 2001:db8::2/humidity=30/%RH 2001:db8::1/temperature=12.3/Cel";
        QTest::newRow("RFC 8428 5.1.7") << "[{'bn':'d:'},{'n':'temp','u':'Cel','v':23.1},{'n':'fan','u':'/','v':0}]"
                                        << "d:temp=23.1/Cel d:fan=0//";
        QTest::newRow("a time is no value") << "[{'n':'a','v':1},{'n':'a','t':500,'v':5}]" << "a=1,5@1800000500000";
        QTest::newRow("a boolean has no base")
            << "[{'bv':230,'n':'u','v':1},{'n':'relay','vb':false}]" << "u=231 relay=0";
        QTest::newRow("sums") << "[{'bs':100,'n':'e','s':5},{'n':'p','v':2,'s':7}]" << "e=105 p=2 p:sum=107";
    }

    void resolvesSenml()
    {
        const QFETCH(QString, pack);
        const QFETCH(QString, expected);
        QCOMPARE(readSenml(coap::format::senmlJson, pack), expected);
        QCOMPARE(readSenml(coap::format::senmlCbor, pack), expected);
    }

    void usesNothingOfAPackThatMustNotBeUsed()
    {
        for (const char* record : {"{'n':'b','v':2,'scale_':10}", "{'bver':11}", "{'n':'b','v':'2'}"})
            QVERIFY2(readSenml(coap::format::senmlJson, QString("[{'n':'a','v':1},%1]").arg(record))
                         .startsWith("The SenML cannot be used because of its record 2."),
                     record);
    }

    void readsAPackAsItsResolvedRecords()
    {
        simulation::Rng rng(61628);
        const auto below = [&](std::uint32_t limit) { return static_cast<int>(rng.below(limit)); };
        for (int round = 0; round < 300; ++round) {
            QJsonArray withBases;
            QJsonArray resolved;
            QJsonObject bases;
            for (int left = 1 + below(12); left > 0; --left) {
                QJsonObject record{{"n", QString::number(below(3))}, {"t", -below(500)}, {"v", below(100)}};
                const QJsonObject offered{
                    {"bn", QString("d%1/").arg(below(2))}, {"bt", 1'700'000'000 + below(9)}, {"bv", below(900)}};
                for (const QString& name : offered.keys()) {
                    if (below(3) == 0) {
                        record.insert(name, offered[name]);
                        bases.insert(name, offered[name]);
                    }
                }
                withBases << record;
                resolved << QJsonObject{{"n", bases.value("bn").toString() + record["n"].toString()},
                                        {"t", bases.value("bt").toInt() + record["t"].toInt()},
                                        {"v", bases.value("bv").toInt() + record["v"].toInt()}};
            }
            const QString expected = readSenml(coap::format::senmlJson, QJsonDocument(resolved).toJson());
            VERIFY_CONTAINS(expected, "=");
            QCOMPARE(readSenml(coap::format::senmlJson, QJsonDocument(withBases).toJson()), expected);
            QCOMPARE(readSenml(coap::format::senmlCbor, QJsonDocument(withBases).toJson()), expected);
        }
    }

    void readsLwm2mByResourcePath()
    {
        using namespace coap::format;
        QCOMPARE(read(lwm2mTlv, bytesOfHex("c3 00 414243  c1 09 64  88 07 08 42 00 0ed8 42 01 1388"), "/3/0"),
                 "/3/0/9=100 /3/0/7/0=3800 /3/0/7/1=5000");
        QCOMPARE(read(lwm2mTlv, bytesOfHex("07 01 e4 1644 41b33333"), "/3303"), "/3303/1/5700=22.4");
        QCOMPARE(read(lwm2mTlv, bytesOfHex("c1 02 a6"), "/4/0/2"), "/4/0/2=-90");
        VERIFY_CONTAINS(read(lwm2mTlv, bytesOfHex("c4 01 41b33333"), "/30000/0"), "give no value: /30000/0/1");
        VERIFY_CONTAINS(read(lwm2mTlv, bytesOfHex("c1 09 64 c4 0d 00"), "/3/0"), "/3/0/9=100 The LwM2M TLVs are cut");
        QCOMPARE(
            read(lwm2mJson, bytesOfText(QByteArray("{'bn':'/3311/0/','e':[{'n':'5851','v':80},{'n':'5850','bv':true},"
                                                   "{'n':'5750','sv':'x'}]}")
                                            .replace('\'', '"')
                                            .toStdString())),
            "/3311/0/5851=80 /3311/0/5850=1");
    }
};

MESHDECK_TEST(MeasurementsTest)

} // namespace meshdeck::test

#include "measurements_test.moc"
