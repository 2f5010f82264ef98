#include "models/views/fact_model.h"
#include "tests/gui/desk.h"
#include "tests/support/runner.h"

#include <QAbstractItemModelTester>

namespace meshdeck::test {

class DeviceTableTest : public QObject {
    Q_OBJECT

    /// Adds devices, and waits until the table has them.
    static bool add(Desk& desk, std::uint64_t first, int count)
    {
        api::AddDevices request;
        for (std::uint64_t eid = first; request.devices_size() < count; ++eid) {
            api::AddDevices::Entry& entry = *request.add_devices();
            entry.set_eid(Eui64{eid}.toStdString());
            entry.set_name("Meter " + std::to_string(eid));
        }
        const int before = desk.table() ? desk.table()->model()->rowCount() : 0;
        std::ignore = desk.address();
        desk.client().call(request, &desk.window(), [](const auto&) {});
        return QTest::qWaitFor([&] { return desk.table() && desk.table()->model()->rowCount() == before + count; },
                               20'000);
    }

private Q_SLOTS:
    void holdsOnlyTheRowsNearTheView()
    {
        Desk desk;
        QVERIFY(desk.click("nav-devices") && add(desk, 1, 20'000));
        const views::DeviceListModel& model = desk.table()->devices();
        const QAbstractItemModelTester tester(desk.table()->model());
        QTest::keyClick(desk.table(), Qt::Key_End);
        QTRY_COMPARE(model.eidAt(19'999), 20'000U);
        QVERIFY(model.heldRowCount() < 500);
        QTRY_COMPARE(desk.text("deviceTitle"), "Meter 20000");

        desk.type("search", "name:*999");
        QTRY_COMPARE(desk.text("count"), "20 of 20,000 devices");
        const QHeaderView* header = desk.table()->horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(views::DeviceListModel::Eid) + 30, 8});
        QTRY_COMPARE(model.eidAt(0), 19'999U);
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(views::DeviceListModel::Eid) + 30, 8});
        QTRY_COMPARE(model.eidAt(0), 999U);
    }

    void keepsTheRowsAndExplainsAWrongFilter()
    {
        Desk desk;
        QVERIFY(desk.click("nav-devices") && add(desk, 1, 5));
        desk.find<QLineEdit>("search")->setText("state:odd");
        QTRY_VERIFY(desk.text("filterError").contains("not a state"));
        QCOMPARE(desk.table()->model()->rowCount(), 5);
        QVERIFY(desk.click("chip-state:down") && desk.click("clearFilter"));
        QTRY_COMPARE(desk.text("count"), "5 devices");
        QCOMPARE(desk.text("filterError"), QString());
    }

    void keepsTheSelectionOnItsDevicesWhenRowsShift()
    {
        Desk desk;
        QVERIFY(desk.click("nav-devices") && add(desk, 100, 10));
        QVERIFY(desk.clickDevice({101}) && desk.clickDevice({103}, Qt::ShiftModifier) &&
                desk.clickDevice({107}, Qt::ControlModifier));
        QVERIFY(desk.clickDevice({102}, Qt::ControlModifier));
        QVERIFY(add(desk, 1, 4));
        const views::DeviceSelection& selection = desk.table()->selected();
        QVERIFY((selection.eids() == std::set<std::uint64_t>{101, 103, 107}));
        QList<int> rows;
        for (const QModelIndex& index : selection.selectedRows())
            rows << index.row();
        QCOMPARE(rows, (QList{5, 7, 11}));
    }

    void selectsRowsThatItDoesNotHold()
    {
        Desk desk;
        QVERIFY(desk.click("nav-devices") && add(desk, 1, 3000) && desk.clickDevice({3}));
        desk.table()->verticalScrollBar()->setValue(2000);
        QVERIFY(desk.clickDevice({2005}, Qt::ShiftModifier));
        QTRY_COMPARE(desk.text("count"), "2,003 selected · 3,000 devices");
        QVERIFY(desk.clickDevice({2010}, Qt::ControlModifier));
        QTRY_COMPARE(desk.text("count"), "2,004 selected · 3,000 devices");
        QTest::keyClick(desk.table(), Qt::Key_A, Qt::ControlModifier);
        QTRY_COMPARE(desk.text("count"), "3,000 selected · 3,000 devices");
    }

    void updatesFactsInPlace()
    {
        views::FactModel model({"a", "b"});
        const QAbstractItemModelTester tester(&model);
        model.setFacts({{{"one"}, {}, {{{"x", "1"}}, {{"y", "2"}}}}, {{"two"}}});
        const QPersistentModelIndex value = model.index(0, 1, model.index(0, 0));
        model.setFacts({{{"one"}, {}, {{{"x", "3"}}}}});
        QCOMPARE(value.data(), "3");
        QCOMPARE(model.rowCount(), 1);
        QCOMPARE(model.rowCount(model.index(0, 0)), 1);
    }
};

MESHDECK_TEST(DeviceTableTest)

} // namespace meshdeck::test

#include "device_table_test.moc"
