#include "models/editing/edits.h"
#include "models/editing/export.h"
#include "models/inventory/reading.h"
#include "tests/fuzz/workbooks.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

/// Inventories from other programs than a spreadsheet that saves CSV.
class InventoryKindsTest : public QObject {
    Q_OBJECT

    static constexpr const char* eid = "00173B1122334455";

    /// What an empty fleet exports after the import, or else why that has failed.
    static QByteArray afterImport(const QByteArray& file, const QString& sheetName = {}, bool asGeoJson = false)
    {
        const auto sheet = inventory::Sheet::decodeAs(file, {}, sheetName);
        const auto reading = sheet.and_then(inventory::Layout::detect).and_then([&](const auto& layout) {
            return inventory::readEntries(*sheet, layout);
        });
        if (!reading || reading->rejected > 0)
            return (reading ? reading->problems.front().cause : reading.error().message).toUtf8();
        fleet::Fleet fleet;
        fleet::ConfigGroups groups;
        editing::importEntries(fleet, groups, reading->parts).value();
        api::ExportDevices request;
        request.set_geojson(asGeoJson);
        const auto reply = editing::exportDevices(fleet.devices(), {groups}, request, {}).value();
        return QByteArray::fromStdString(reply.csv() + reply.geojson());
    }

    static QString notesOn(const QByteArray& file)
    {
        return inventory::Sheet::decode(file).and_then(inventory::Layout::detect).value().notes().join(' ');
    }

    static QByteArray text(const QByteArray& value) { return "<c t='inlineStr'><is><t>" + value + "</t></is></c>"; }
    static QByteArray row(const QByteArray& cells) { return "<row>" + cells + "</row>"; }

private Q_SLOTS:
    void readsAPositionInEachForm_data()
    {
        QTest::addColumn<QString>("file");
        QTest::newRow("X and Y") << "X,Y,eid\n-94.49,38.91,%1";
        QTest::newRow("WKT") << "WKT,eid\nPOINT (-94.49 38.91),%1";
        QTest::newRow("titles with units") << "eid,Latitude (deg),Longitude [°]\n%1,38.91,-94.49";
        QTest::newRow("minutes and seconds") << "eid;lat;lng\n%1;38°54′36″N;94°29′24″W";
        QTest::newRow("decimal minutes") << "eid;lat;lng\n%1;N 38 54,6;W 94 29,4";
        QTest::newRow("one column") << "eid;Location\n%1;38.91, -94.49";
        QTest::newRow("EIDs under another title") << "Radio,lat,lng\n%1,38.91,-94.49";
        QTest::newRow("GeoJSON") << "{'type':'FeatureCollection','features':[{'type':'Feature','properties':"
                                    "{'EID':'%1'},'geometry':{'type':'Point','coordinates':[-94.49,38.91,270]}}]}";
    }

    void readsAPositionInEachForm()
    {
        const QFETCH(QString, file);
        const QByteArray expected = afterImport(QByteArray("eid,lat,lng\n") + eid + ",38.91,-94.49");
        VERIFY_CONTAINS(expected, "38.91,-94.49");
        QCOMPARE(afterImport(file.arg(eid).replace('\'', '"').toUtf8()), expected);
    }

    void warnsOfAPositionThatItDoesNotUse()
    {
        VERIFY_CONTAINS(notesOn(QByteArray("eid,X,Y\n") + eid + ",370812.5,4307980.1"), "X");
        VERIFY_CONTAINS(notesOn(QByteArray("eid,Easting,Northing\n") + eid + ",12,43"), "Northing");
        QCOMPARE(notesOn(QByteArray("eid,lat,lng,Location\n") + eid + ",1,2,Cellar 2"), "");
    }

    void importsTheGeoJsonThatItExports()
    {
        const QByteArray file = QByteArray("eid,name,lat,lng,labels,street\n") + eid +
                                ",Zähler,52.5,-13.25,a;b,Main St\n00173B11223344AA,Lamp,,,,\n";
        const QByteArray exported = afterImport(file, {}, true);
        VERIFY_CONTAINS(exported, "[-13.25,52.5]");
        QCOMPARE(afterImport(exported), afterImport(file));
    }

    void readsAWorkbookAsItIsShown()
    {
        fuzz::WorkbookParts parts{
            .sheets = {{"Notes", row(text("Read me"))},
                       {"Meters", row(text("Meters in May")) + row(text("EID") + text("installed") + text("pole")) +
                                      row("<c t='s'><v>0</v></c><c s='1'><v>45413</v></c><c s='2'><v>7</v></c>") +
                                      row("<c><v>1234567890123457</v></c><c r='C4'><v>0.30000000000000004</v></c>")}},
            .strings = "<si><r><t>00173B11</t></r><r><t>22334455</t></r><rPh><t>x</t></rPh></si>",
            .styles = "<numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts>"
                      "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/></cellXfs>"};
        const QByteArray expected =
            afterImport(QByteArray("eid,installed,pole\n") + eid + ",2024-05-01,007\n1234567890123457,,0.3");
        VERIFY_CONTAINS(expected, "2024-05-01");
        for (const char* sheet : {"", "meters", "2"})
            QCOMPARE(afterImport(fuzz::workbookOf(parts), sheet), expected);
        VERIFY_CONTAINS(afterImport(fuzz::workbookOf(parts), "Lamps"), "It has: Notes, Meters.");
        parts.properties = "<workbookPr date1904='1'/>";
        VERIFY_CONTAINS(afterImport(fuzz::workbookOf(parts)), "2028-05-02");
    }

    void refusesWhatASpreadsheetHasLost()
    {
        const auto withCell = [](const QByteArray& cell) {
            return afterImport(fuzz::workbookOf({{{"A", row(text("eid")) + row(cell)}}}));
        };
        VERIFY_CONTAINS(withCell("<c><v>1234567890123450</v></c>"), "E+15");
        VERIFY_CONTAINS(withCell("<c r='A2'><f>B2</f></c>"), "The formula in A2 has not been calculated");
        VERIFY_CONTAINS(afterImport(fuzz::zipOf({{"a.csv", "eid"}})), "no xlsx workbook");
    }
};

MESHDECK_TEST(InventoryKindsTest)

} // namespace meshdeck::test

#include "inventory_kinds_test.moc"
