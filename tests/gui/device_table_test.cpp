#include "models/views/fact_model.h"
#include "tests/gui/gui_fixture.h"
#include "tests/support/runner.h"

#include <QAbstractItemModelTester>

namespace meshdeck::test {

class DeviceTableTest : public QObject {
    Q_OBJECT

    /// Adds devices, and waits until the table has them.
    static bool add(GuiFixture& gui, std::uint64_t first, int count)
    {
        api::AddDevices request;
        for (std::uint64_t eid = first; request.devices_size() < count; ++eid) {
            api::AddDevices::Entry& entry = *request.add_devices();
            entry.set_eid(Eui64{eid}.toStdString());
            entry.set_name("Meter " + std::to_string(eid));
        }
        const int before = gui.table() ? gui.table()->model()->rowCount() : 0;
        std::ignore = gui.address();
        gui.client().call(request, &gui.window(), [](const auto&) {});
        return QTest::qWaitFor([&] { return gui.table() && gui.table()->model()->rowCount() == before + count; },
                               20'000);
    }

private Q_SLOTS:
    void holdsOnlyTheRowsNearTheView()
    {
        GuiFixture gui;
        QVERIFY(gui.click("nav-devices") && add(gui, 1, 20'000));
        const views::DeviceListModel& model = gui.table()->devices();
        const QAbstractItemModelTester tester(gui.table()->model());
        QTest::keyClick(gui.table(), Qt::Key_End);
        QTRY_COMPARE(model.eidAt(19'999), 20'000U);
        QVERIFY(model.heldRowCount() < 500);
        QTRY_COMPARE(gui.text("deviceTitle"), "Meter 20000");

        gui.type("search", "name:*999");
        QTRY_COMPARE(gui.text("count"), "20 of 20,000 devices");
        const QHeaderView* header = gui.table()->horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(views::deviceColumnOf("eid")) + 30, 8});
        QTRY_COMPARE(model.eidAt(0), 19'999U);
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(views::deviceColumnOf("eid")) + 30, 8});
        QTRY_COMPARE(model.eidAt(0), 999U);
    }

    void keepsTheRowsAndExplainsAWrongFilter()
    {
        GuiFixture gui;
        QVERIFY(gui.click("nav-devices") && add(gui, 1, 5));
        gui.find<QLineEdit>("search")->setText("state:odd");
        QTRY_VERIFY(gui.text("filterError").contains("not a state"));
        QCOMPARE(gui.table()->model()->rowCount(), 5);
        QVERIFY(gui.click("chip-state:down") && gui.click("clearFilter"));
        QTRY_COMPARE(gui.text("count"), "5 devices");
        QVERIFY(!gui.find<QLabel>("filterError"));
    }

    void keepsTheSelectionOnItsDevicesWhenRowsShift()
    {
        GuiFixture gui;
        QVERIFY(gui.click("nav-devices") && add(gui, 100, 10));
        QVERIFY(gui.clickDevice({101}) && gui.clickDevice({103}, Qt::ShiftModifier) &&
                gui.clickDevice({107}, Qt::ControlModifier));
        QVERIFY(gui.clickDevice({102}, Qt::ControlModifier));
        QVERIFY(add(gui, 1, 4));
        const views::DeviceSelection& selection = gui.table()->selected();
        QVERIFY((selection.eids() == std::set<std::uint64_t>{101, 103, 107}));
        QList<int> rows;
        for (const QModelIndex& index : selection.selectedRows())
            rows << index.row();
        QCOMPARE(rows, (QList{5, 7, 11}));
    }

    void selectsRowsThatItDoesNotHold()
    {
        GuiFixture gui;
        QVERIFY(gui.click("nav-devices") && add(gui, 1, 3000) && gui.clickDevice({3}));
        gui.table()->verticalScrollBar()->setValue(2000);
        QVERIFY(gui.clickDevice({2005}, Qt::ShiftModifier));
        QTRY_COMPARE(gui.text("count"), "2,003 selected · 3,000 devices");
        QVERIFY(gui.clickDevice({2010}, Qt::ControlModifier));
        QTRY_COMPARE(gui.text("count"), "2,004 selected · 3,000 devices");
        QTest::keyClick(gui.table(), Qt::Key_A, Qt::ControlModifier);
        QTRY_COMPARE(gui.text("count"), "3,000 selected · 3,000 devices");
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
