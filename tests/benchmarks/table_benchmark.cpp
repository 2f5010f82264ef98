#include "app/console/console.h"
#include "tests/benchmarks/benchmarks.h"
#include "ui/devices/device_table_view.h"

#include <QLineEdit>
#include <QScrollBar>

namespace meshdeck::bench {
namespace {

/// Milliseconds from the action until the condition holds and the rows are painted.
double timeUntil(const std::function<void()>& action, const std::function<bool()>& condition)
{
    QElapsedTimer timer;
    timer.start();
    action();
    QCoreApplication::processEvents();
    while (!condition() && timer.elapsed() < 30'000)
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    QCoreApplication::processEvents(); // Paints what has changed.
    return static_cast<double>(timer.nsecsElapsed()) / 1e6;
}

} // namespace

Result<std::vector<std::pair<QString, double>>> measureTable(const QString& data, std::uint32_t devices)
{
    console::Console console({data, service::Options::Role::Console}, {});
    console.window().showPage("devices");
    console.window().show();
    console.openOwn();
    ui::DeviceTableView& table = *console.window().findChild<ui::DeviceTableView*>();
    auto* search = console.window().findChild<QLineEdit*>("search");
    const views::DeviceListModel& model = table.devices();
    const auto isShown = [&] {
        const int top = table.verticalScrollBar()->value();
        return model.isCurrent() && (model.rowCount() == 0 || model.eidAt(top));
    };
    timeUntil([] {}, [&] { return isShown() && model.total() == devices; });

    std::vector<double> frames;
    frames.reserve(300);
    for (int step = 0; step < 300; ++step)
        frames.push_back(timeUntil([&] { table.verticalScrollBar()->setValue(3 * step); }, isShown));
    std::ranges::sort(frames);
    double jump = 0;
    double sort = 0;
    double filter = 0;
    for (const int eighth : {7, 2, 5, 0}) {
        const int row = model.rowCount() * eighth / 8;
        jump = std::max(jump, timeUntil([&] { table.verticalScrollBar()->setValue(row); }, isShown));
    }
    for (const char* text : {"state:registering firmware<6.9", "SN10004", "127.64.1.", "rssi<-80 hops>2", ""})
        filter = std::max(filter, timeUntil([&] { search->setText(text); }, isShown));
    for (int column = model.columnCount() - 1; column >= 0; --column)
        sort = std::max(sort, timeUntil([&] { table.sortByColumn(column, Qt::AscendingOrder); }, isShown));
    return std::vector<std::pair<QString, double>>{{"scroll three rows, median of 300", frames[150]},
                                                   {"scroll three rows, worst", frames.back()},
                                                   {"jump to a far row, worst of 4", jump},
                                                   {"filter, worst of 5", filter},
                                                   {"sort, worst of all columns", sort}};
}

} // namespace meshdeck::bench
