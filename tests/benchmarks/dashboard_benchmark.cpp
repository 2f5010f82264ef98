#include "app/console/console.h"
#include "app/simulator/demo.h"
#include "models/dashboards/layout.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/frame_times.h"
#include "tests/support/api_calls.h"
#include "ui/chart/custom_plot.h"
#include "ui/dashboards/panel_grid.h"

#include <QComboBox>
#include <QTemporaryDir>
#include <QTest>

#include <thread>

namespace meshdeck::bench {
namespace {

/// Nine charts of a week, a histogram, a top ten and a figure.
api::SaveDashboard twelvePanels()
{
    api::SaveDashboard request;
    request.mutable_dashboard()->set_name("Twelve");
    request.mutable_dashboard()->set_span_s(7 * 86'400);
    const auto add = [&](api::Panel::Kind kind, const char* field, api::GetHistory::Split split = {}) {
        api::Panel panel;
        panel.set_kind(kind);
        panel.set_field(field);
        panel.set_split(split);
        dashboards::setCells(panel, {0, 0, 3, 4});
        dashboards::addPanel(*request.mutable_dashboard(), panel);
    };
    for (const char* field : {"rssi", "etx", "traffic_out"}) {
        for (const auto split : {api::GetHistory::NO_SPLIT, api::GetHistory::BY_PAN, api::GetHistory::BY_FIRMWARE})
            add(api::Panel::HISTORY, field, split);
    }
    for (const auto kind : {api::Panel::HISTOGRAM, api::Panel::TOP, api::Panel::FIGURE})
        add(kind, "rssi");
    return request;
}

/// Sweeps the pointer over a chart at 60 frames a second. A frame has all that the GUI thread does in it.
void sweep(const QString& name, QWidget* plot, int frames, const std::function<void()>& inEachFrame)
{
    std::vector<double> times;
    QElapsedTimer clock;
    clock.start();
    for (int frame = 0; frame < frames; ++frame) {
        QElapsedTimer timer;
        timer.start();
        const QPointF point(70 + frame * 3 % (plot->width() - 80), plot->height() / 2.0);
        QMouseEvent move(QEvent::MouseMove, point, plot->mapToGlobal(point), Qt::NoButton, {}, {});
        QCoreApplication::sendEvent(plot, &move);
        inEachFrame();
        QCoreApplication::processEvents();
        times.push_back(millisOf(timer));
        std::this_thread::sleep_for(
            std::chrono::duration<double, std::milli>((frame + 1) * 1000.0 / 60 - millisOf(clock)));
    }
    report(name, spreadOf(times),
           QString("%1 frames a second, %2 of %3 over 16.7 ms")
               .arg(1000 * frames / millisOf(clock), 0, 'f', 1)
               .arg(std::ranges::count_if(times, [](double time) { return time > 1000.0 / 60; }))
               .arg(frames));
}

} // namespace

Result<> dashboardPanels()
{
    ui::applyTheme(ui::Theme::Light);
    const QTemporaryDir data;
    console::Console console({},
                             simulator::Demo::serviceOptions(data.filePath("demo"), service::Options::Role::Console));
    console.window().showPage("dashboards");
    console.window().resize(1920, 1080);
    console.window().show();
    console.openDemo();
    std::ignore = QTest::qWaitFor([&] { return console.client().isConnected(); }, 60'000);
    if (const auto saved = test::callAndWait(console.client(), twelvePanels()); !saved)
        return fail(saved);
    QTest::qWait(20'000); // The demo's devices register.
    auto* choice = console.window().findChild<QComboBox*>("dashboardChoice");
    choice->setCurrentText("Twelve");
    Q_EMIT choice->activated(choice->currentIndex());
    QTest::qWait(5000);

    const auto* grid = console.window().findChild<ui::PanelGrid*>();
    const QList<QCustomPlot*> plots = grid->findChildren<QCustomPlot*>();
    if (plots.size() != 9 || !grid->hasData())
        return fail("The dashboard does not show its panels.");
    int updates = 0;
    for (const auto* content : grid->findChildren<ui::PanelContent*>())
        QObject::connect(content, &ui::PanelContent::updated, grid, [&updates] { ++updates; });
    sweep("a frame: median · 95% · worst", plots.front(), 1800, [] {});
    report("fresh data that was drawn meanwhile", QString::number(updates));
    sweep("baseline: each chart is drawn anew for the crosshair", plots.front(), 120, [&] {
        for (QCustomPlot* plot : plots)
            plot->replot();
    });
    return {};
}

} // namespace meshdeck::bench
