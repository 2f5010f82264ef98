#include "models/editing/edits.h"
#include "models/editing/export.h"
#include "models/inventory/reading.h"
#include "models/query/filter.h"
#include "tests/support/property.h"
#include "tests/support/runner.h"

#include "models/base/text.h"
#include <QStringEncoder>

namespace meshdeck::test {

class InventoryFileTest : public QObject {
    Q_OBJECT

    struct Inventory {
        fleet::Fleet fleet;
        fleet::ConfigGroups groups;

        Result<api::ImportDevices::Reply> import(const QByteArray& file)
        {
            return read(file).and_then([&](const inventory::Reading& reading) {
                return reading.rejected > 0 ? fail(reading.problems.front().cause)
                                            : editing::importEntries(fleet, groups, reading.parts);
            });
        }
        QByteArray exported() const
        {
            return QByteArray::fromStdString(editing::exportDevices(fleet.devices(), {groups}, {}, {})->csv());
        }
    };

    static Result<inventory::Reading> read(const QByteArray& file)
    {
        const auto sheet = inventory::Sheet::decode(file);
        return sheet.and_then(inventory::Layout::detect).and_then([&](const auto& layout) {
            return inventory::readEntries(*sheet, layout);
        });
    }

    static QByteArray clean()
    {
        return "eid,name,lat,lng,labels,street\n00173B1122334455,Zähler €,52.5,-13.25,\"a, b\",Main "
               "St\n00173B11223344AA,Lamp,,,,\n";
    }

private Q_SLOTS:
    void readsAFileHoweverItWasSaved_data()
    {
        const auto encoded = [](QStringConverter::Encoding encoding, QStringConverter::Flags flags) -> QByteArray {
            return QStringEncoder(encoding, flags)(QString::fromUtf8(clean()));
        };
        QTest::addColumn<QByteArray>("file");
        QTest::newRow("byte-order mark") << "\xEF\xBB\xBF" + clean();
        QTest::newRow("UTF-16") << encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom);
        QTest::newRow("UTF-16 without a mark") << encoded(QStringConverter::Utf16BE, {});
        QTest::newRow("Windows-1252") << clean().replace("ä", "\xE4").replace("€", "\x80");
        QTest::newRow("old Mac lines") << clean().replace('\n', '\r');
        QTest::newRow("title and empty rows")
            << "Meters, by EID\r\n\r\nas of May,,,\r\n" + clean().replace("\n", "\r\n,,,,,\r\n");
        QTest::newRow("semicolons and decimal commas")
            << QByteArray("sep=;\nEID;NAME;Latitude;Longitude;Labels;STREET\n00:17:3b:11:22:33:44:55;Zähler "
                          "€;52,5;13,25 W;a, b;Main St\n0x00173b11223344aa; Lamp ;;;;\n");
        QTest::newRow("tabs and another order")
            << QByteArray("street\tlabels\tlng\tlat\tname\teid\nMain St\ta;b\t-13,25\t52,5\tZähler "
                          "€\t00-17-3B-11-22-33-44-55\n\t\t\t\tLamp\t'00173B11223344AA");
        QTest::newRow("twice over") << clean() + clean();
    }

    void readsAFileHoweverItWasSaved()
    {
        QFETCH(QByteArray, file);
        Inventory inventory;
        VERIFY_OK(inventory.import(file));
        QCOMPARE(inventory.exported().mid(3),
                 QByteArray("eid,name,deviceType,function,lat,lng,labels,groups,retired,street,reported_state,reported_"
                            "model,reported_firmware,reported_address,reported_serial\r\n"
                            "00173B1122334455,Zähler €,,,52.5,-13.25,\"a, b\",default,no,Main "
                            "St,unheard,,,,\r\n00173B11223344AA,Lamp,,,,,,default,no,,unheard,,,,\r\n"));
        const auto again = inventory.import(clean()).value();
        QCOMPARE(std::tuple(again.added(), again.updated(), again.unchanged()), std::tuple(0U, 0U, 2U));
    }

    void rejectsARowWithItsNumberAndCause_data()
    {
        QTest::addColumn<QByteArray>("row");
        QTest::addColumn<QString>("cause");
        QTest::newRow("exponent") << QByteArray("1.73E+15") << "into the number";
        QTest::newRow("exponent of 16 digits") << QByteArray("1.730000000000E15") << "into the number";
        QTest::newRow("decimals") << QByteArray("17300000000000.00") << "into the number";
        QTest::newRow("grouped") << QByteArray("1.730.000.000.000.000") << "into the number";
        QTest::newRow("lost zeros") << QByteArray("17331122334455") << "leading zeros";
        QTest::newRow("no EID") << QByteArray(",Lamp") << "missing";
        QTest::newRow("twice") << QByteArray("00173B1122334455,Other") << "also in row 3";
        QTest::newRow("half a position") << QByteArray("00173B1122334400,,1") << "both";
        QTest::newRow("off the globe") << QByteArray("00173B1122334400,,91,0") << "not a latitude";
        QTest::newRow("too many cells") << QByteArray("00173B1122334400,,52,5,13,25,x") << "more cells";
    }

    void rejectsARowWithItsNumberAndCause()
    {
        QFETCH(QByteArray, row);
        QFETCH(QString, cause);
        const inventory::Reading reading = read("Title\r\n" + clean().replace("\n", "\r\n") + "\r\n" + row).value();
        QCOMPARE(reading.entries, 2U);
        QCOMPARE(reading.problems.at(0).row, 6U);
        VERIFY_CONTAINS(reading.problems.at(0).cause, cause);
    }

    void refusesAFileThatIsAmbiguous()
    {
        VERIFY_CONTAINS(errorOf(read("Meter ID,Relay\n00173B1122334455,00173B1122334456")), "No column is called eid");
        VERIFY_CONTAINS(errorOf(read("eid,name,Name\n00173B1122334455,x,y")), "mean the same");
        VERIFY_CONTAINS(errorOf(read("eid,name\n00173B1122334455,\"x\n00173B1122334456,y")), "row 2 is not closed");
        VERIFY_CONTAINS(errorOf(read(clean() + "\xE4")), "line 2 does not look like Windows-1252");
        QVERIFY(inventory::Sheet::decodeAs("\xB4\xCE", "GBK")->utf8 == "次");
        VERIFY_CONTAINS(errorOf(read("PK\x03\x04")), "damaged or cut short");
        VERIFY_CONTAINS(errorOf(read("\n\n")), "no rows");
    }

    void losesNothingAndMakesNoFormulaInAnExport()
    {
        QVERIFY(holds([] {
            const auto text = [] {
                return toText(*rc::gen::container<std::string>(rc::gen::elementOf(std::string("=+-@'\",;\t\n a1"))))
                    .trimmed()
                    .toStdString();
            };
            api::ImportDevices part;
            api::InventoryEntry& entry = *part.add_entries();
            entry.set_eid(*rc::gen::element<std::uint64_t>(0x0017331122334455, 0x0012345678901E15, 0xFFFFFFFFFFFFFFFF));
            entry.set_name(text());
            entry.set_device_type(text());
            entry.set_group("=North, \"old\"");
            entry.set_retired(*rc::gen::arbitrary<bool>());
            entry.set_sets_position(true);
            entry.set_lat(*rc::gen::inRange(-90'000'000, 90'000'000) / 1e6);
            entry.set_lng(1.0 / 3);
            entry.add_properties()->set_name("=note");
            entry.mutable_properties(0)->set_value(text());
            Inventory first;
            Inventory second;
            RC_ASSERT(editing::importEntries(first.fleet, first.groups, {part}).has_value());
            RC_ASSERT(second.import(first.exported()).has_value());
            RC_ASSERT(second.fleet.find({entry.eid()})->name().toStdString() == entry.name());
            RC_ASSERT(second.exported() == first.exported());
            RC_ASSERT(first.import(second.exported())->unchanged() == 1U);
            std::ignore = inventory::readRows(
                inventory::Sheet::decode(first.exported()).value(), ',', [](const inventory::SheetRow& row) {
                    for (const QString& cell : row.cells)
                        RC_ASSERT(cell.isEmpty() || !QString("=+-@").contains(cell[0]) || cell.toDouble() != 0);
                    RC_ASSERT(row.cells[0].toDouble() == 0);
                    return true;
                });
        }));
    }

    void makesColumnsSearchable()
    {
        Inventory inventory;
        VERIFY_OK(inventory.import("eid,Device Type,Street Name,groups,retired\n00173B1122334455,cgmesh,Main "
                                   "St,North,\n00173B11223344AA,,,,yes"));
        for (const char* text :
             {"prop.street_name:main*", "main", "type:CGMESH", "group:north", "-state:retired", "state:unheard"}) {
            const query::Filter filter = query::Filter::parse(text, {}, {inventory.groups}).value();
            QVERIFY2(filter.matches(*inventory.fleet.find({0x00173B1122334455})) &&
                         !filter.matches(*inventory.fleet.find({0x00173B11223344AA})),
                     text);
        }
    }
};

MESHDECK_TEST(InventoryFileTest)

} // namespace meshdeck::test

#include "inventory_file_test.moc"
