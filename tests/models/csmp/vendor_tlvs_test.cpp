#include "models/protocol/csmp/catalog.h"
#include "models/protocol/csmp/compose.h"
#include "models/protocol/csmp/describe.h"
#include "models/protocol/csmp/tlv_types.h"
#include "models/protocol/csmp/value_path.h"
#include "tests/support/datagrams.h"
#include "tests/support/runner.h"
#include <QStringEncoder>

namespace meshdeck::test {

class VendorTlvsTest : public QObject {
    Q_OBJECT

    static constexpr csmp::TlvId battery{16, 32473};
    static constexpr const char* source = R"(syntax = "proto3";
package acme;
import "nanopb.proto";
import "common/units.proto";
import "google/protobuf/timestamp.proto";
option (nanopb_fileopt).long_names = false;
message Battery {
    option (nanopb_msgopt).msgid = 3;
    enum State { IDLE = 0; CHARGING = 1 [(mine) = { a: 1 }]; }
    uint32 millivolts = 1 [(nanopb).int_size = IS_16];
    State state = 2;
    repeated sint32 cells = 3;
    Celsius heat = 4;
    Battery spare = 5;
    string due = 6;
    google.protobuf.Timestamp at = 7;
})";

    static Result<csmp::TlvTypes> load(const std::string& text, const QString& message = "battery")
    {
        return csmp::TlvTypes::load(
            "a.proto", {{"a.proto", text}, {"common/units.proto", "message Celsius { required float degrees = 1; }"}},
            {{battery, message}});
    }

    static QList<double> valuesAt(const QString& path, const csmp::FieldValues& values)
    {
        QList<double> found;
        const auto way = csmp::ValuePath::find(path);
        way.value().read(csmp::compose(way->tlv, values).value(), Instant(Seconds(1'800'000'000)),
                         [&](double value) { found << value; });
        return found;
    }

private Q_SLOTS:
    void namesTypesAndComposesThemWhileTheyAreInUse()
    {
        const auto types = load(source);
        VERIFY_OK(types);
        auto inUse = std::make_unique<csmp::VendorTlvs>(std::vector{*types});
        QCOMPARE(csmp::findTlv("acme.battery").value(), battery);
        QCOMPARE(csmp::titleOf(battery), "Battery");
        QCOMPARE(csmp::nameOf(battery), "e32473.16");
        QCOMPARE(csmp::formOf(battery).size(), 7U);
        const auto value =
            csmp::compose(battery, {{"millivolts", "3300"}, {"state", "charging"}, {"heat.degrees", "21,5"}});
        QCOMPARE(value.value(), hex("08e4191001 22050d0000ac41"));
        QCOMPARE(csmp::describe(battery, *value).back().children.front().value, "21.5");
        const QJsonObject json = csmp::toJson(battery, *value);
        QCOMPARE(json["state"], "charging");
        QCOMPARE(json["raw"], toHex(*value));
        inUse.reset();
        QVERIFY(!csmp::findTlv("Battery"));
    }

    void keepsTheReleasedKeysBesideCiscosNames()
    {
        QCOMPARE(csmp::toJson({42}, hex("1805")), QJsonObject({{"dscp", 5}, {"field_3", 5}}));
        QCOMPARE(csmp::toJson({215}, hex("1015")), QJsonObject({{"temperature", 21}, {"raw", "1015"}}));
    }

    void readsAFileAsEditorsSaveIt()
    {
        const QByteArray wide = QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)
                                    .encode(QString(source).replace('\n', "\r\n"));
        VERIFY_OK(load(wide.toStdString()));
        VERIFY_OK(load(std::string("\xEF\xBB\xBF") + source));
        VERIFY_OK(load(std::string("// Z\xE4hler\n") + source));
    }

    void namesTheLineOfAnError()
    {
        const auto errorWith = [](const QString& from, const QString& to) {
            return errorOf(load(QString(source).replace(from, to).toStdString()));
        };
        VERIFY_CONTAINS(errorWith("state = 2;", "state 2;"), "a.proto, line 11: ");
        VERIFY_CONTAINS(errorWith("cells = 3", "cells = 2"), "a.proto, line 12: ");
        VERIFY_CONTAINS(
            errorWith("common/", "lost/"),
            "line 13: \"Celsius\" is not defined. These imports were not found: nanopb.proto, lost/units.proto.");
        VERIFY_CONTAINS(errorWith("nanopb.proto", "a.proto"), "imports itself");
        VERIFY_CONTAINS(errorOf(load(QString("message A {").repeated(50'000).toStdString())), "nested");
        VERIFY_CONTAINS(errorOf(load(source, "Cell")), "acme.Battery, Celsius");
    }

    void findsNumbersInTheBytes()
    {
        const csmp::VendorTlvs inUse({load(source).value()});
        QCOMPARE(valuesAt("Battery.millivolts", {{"state", "1"}}), QList{0.0});
        QCOMPARE(valuesAt("e32473.16.cells", {{"cells", "-3, 4"}}), QList({-3.0, 4.0}));
        QCOMPARE(valuesAt("acme.Battery.spare.heat.degrees", {{"spare.heat.degrees", "3.3"}}), QList{3.3});
        QCOMPARE(valuesAt("battery.heat.degrees", {}), QList<double>());
        QCOMPARE(valuesAt("IPRouteRPLMetrics.link_etx", {{"linkEtx", "-1"}}), QList{-1.0});
        for (const char* date : {"2027-01-25T08:00:00Z", "2027-01-25 08:00:00", "270125080000Z", "20270125080000Z",
                                 "Jan 25 08:00:00 2027 GMT", "10"})
            QCOMPARE(valuesAt("Battery.due", {{"due", date}}), QList{10.0});
        VERIFY_CONTAINS(errorOf(csmp::ValuePath::find("Battery.heat")), "degrees");
        VERIFY_CONTAINS(errorOf(csmp::ValuePath::find("e1.2.x")), ".proto");
    }
};

MESHDECK_TEST(VendorTlvsTest)

} // namespace meshdeck::test

#include "vendor_tlvs_test.moc"
