#include "tests/benchmarks/benchmarks.h"
#include "tests/support/path_fixture.h"
#include "tests/support/programs.h"
#include "ui/chart/custom_plot.h"
#include "ui/chart/time_chart.h"
#include "ui/widgets/theme.h"

namespace meshdeck::bench {
namespace {

constexpr int chartSeries = 20;
constexpr int chartPoints = 100'000;

Result<double> secondsFor(const QString& program, const QStringList& arguments)
{
    QElapsedTimer timer;
    timer.start();
    const test::Outcome outcome = test::Process(program, arguments).finish(600'000);
    if (outcome.status != 0 || outcome.out.isEmpty())
        return fail(program + " has failed: " + outcome.error);
    return static_cast<double>(timer.nsecsElapsed()) / 1e9;
}

/// Each series is a slow wave with noise.
std::vector<double> noisyValues(simulation::Rng& rng, int point)
{
    std::vector<double> values;
    values.reserve(chartSeries);
    for (int series = 0; series < chartSeries; ++series)
        values.push_back(100 + 40 * series + 30 * std::sin(point / 4000.0 + series) + 40 * rng.fraction());
    return values;
}

double framesPerSecond(QWidget& widget, const std::function<void()>& change)
{
    widget.resize(1200, 600);
    widget.show();
    QCoreApplication::processEvents();
    QElapsedTimer timer;
    timer.start();
    int frames = 0;
    for (; timer.elapsed() < 3000; ++frames) {
        change();
        QCoreApplication::processEvents(); // Plots,
        QCoreApplication::processEvents(); // and paints.
    }
    return 1000.0 * frames / static_cast<double>(timer.elapsed());
}

} // namespace

Result<> captureAnalysis()
{
    const test::CliFixture cli;
    const QString file = cli.file("million.pcap");
    test::PathFixture fixture({.path = {{{}, {0.02, 0.02}, {}}}});
    fixture.capture(1, file);
    fixture.run(510'200);
    fixture.closeCaptures();

    const QStringList ours{"--data", cli.data, "pm", "analyze", "--json", file};
    const qint64 packets = test::Process("meshdeck-cli", ours).finish().json()["packets"].toInteger();
    const auto analysing = secondsFor("meshdeck-cli", ours);
    const auto listing = secondsFor("tshark", {"-n", "-r", file, "-T", "fields", "-e", "coap.type", "-e", "coap.code",
                                               "-e", "coap.mid", "-e", "coap.token"});
    if (!analysing || !listing)
        return fail(analysing ? listing : analysing);
    report(QString("pm analyze, %L1 packets").arg(packets), QString("%1 s").arg(*analysing, 0, 'f', 2),
           QString("%1 times as fast").arg(*listing / *analysing, 0, 'f', 0));
    report("tshark listing type, code, message ID and token", QString("%1 s").arg(*listing, 0, 'f', 2));
    return {};
}

Result<> liveChart()
{
    ui::applyTheme(ui::Theme::Light);
    simulation::Rng rng(1);
    const Instant start = wallClock() - 1s * chartPoints;
    QCustomPlot plain;
    for (int series = 0; series < chartSeries; ++series)
        plain.addGraph();
    const auto addPlain = [&](int point) {
        for (int series = 0; const double value : noisyValues(rng, point))
            plain.graph(series++)->addData(point, value);
    };
    std::vector<ui::TimeChart::Sample> samples;
    int point = 0;
    for (; point < chartPoints; ++point) {
        samples.push_back({start + 1s * point, noisyValues(rng, point)});
        addPlain(point);
    }
    ui::TimeChart chart(
        "ms", std::vector(chartSeries, ui::TimeChart::Series{"s", &ui::Colors::accent, ui::TimeChart::Look::Line}));
    chart.setSamples(samples, 2s, 1s * chartPoints);
    const double ours = framesPerSecond(chart, [&] {
        chart.append({start + 1s * point, noisyValues(rng, point)});
        ++point;
    });
    const double baseline = framesPerSecond(plain, [&] {
        addPlain(point++);
        plain.rescaleAxes();
        plain.replot();
    });
    report("20 series of 100,000 points, one more each frame", QString("%1 frames/s").arg(ours, 0, 'f', 0));
    report("QCustomPlot with its defaults", QString("%1 frames/s").arg(baseline, 0, 'f', 1));
    return {};
}

} // namespace meshdeck::bench
