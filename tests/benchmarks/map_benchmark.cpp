#include "app/console/console.h"
#include "models/api/map.pb.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/storm.h"
#include "tests/support/runner.h"
#include "ui/map/colour_box.h"
#include "ui/map/map_page.h"
#include "ui/map/map_view.h"
#include "ui/widgets/theme.h"

#include <QLineEdit>
#include <QPainter>
#include <QSettings>

#include "tests/benchmarks/frame_times.h"
#include <QPushButton>
#include <numbers>

namespace meshdeck::bench {
namespace {

constexpr std::uint32_t mappedDevices = 1'000'000;
constexpr geo::Position capital{48.1, 11.5};

/// Towns of all sizes in a region of 200 by 150 km, with a tenth of the devices in the largest.
std::vector<geo::Position> scatterOverTowns()
{
    simulation::Rng rng(20);
    std::vector<geo::Position> positions;
    for (int rank = 1; positions.size() < mappedDevices; ++rank) {
        const geo::Position centre =
            rank == 1 ? capital : geo::Position{47.4 + 1.4 * rng.fraction(), 10.2 + 2.7 * rng.fraction()};
        const int size = std::max(100'000 / rank, 500);
        for (int house = 0; house < size; ++house) {
            const double reach = 0.00012 * std::sqrt(size) * std::sqrt(-std::log(1 - rng.fraction()));
            const double angle = 2 * std::numbers::pi * rng.fraction();
            positions.push_back({centre.lat + reach * std::sin(angle), centre.lng + 1.5 * reach * std::cos(angle)});
        }
    }
    positions.resize(mappedDevices);
    return positions;
}

/// A street every 400 m over the whole region, in pieces of 4 km.
QByteArray streetsOfRegion()
{
    QByteArrayList lines;
    for (int street = 0; street < 400; ++street) {
        for (int piece = 0; piece < 40; ++piece) {
            const auto line = [](double north, double east, double moreNorth, double moreEast) {
                return QString("[[%1,%2],[%3,%4]]")
                    .arg(10.2 + 2.7 * east)
                    .arg(47.4 + 1.4 * north)
                    .arg(10.2 + 2.7 * (east + moreEast))
                    .arg(47.4 + 1.4 * (north + moreNorth))
                    .toLatin1();
            };
            lines << line(street / 400.0, piece / 40.0, 0, 0.025) << line(piece / 40.0, street / 400.0, 0.025, 0);
        }
    }
    return R"({"type":"MultiLineString","coordinates":[)" + lines.join(',') + "]}";
}

class MapOperator {
public:
    explicit MapOperator(const QString& data) : m_console({data, service::Options::Role::Console}, {})
    {
        m_console.window().showPage("map");
        m_console.window().resize(1920, 1080);
        m_console.window().show();
        m_console.openOwn();
        m_view = m_console.window().findChild<ui::MapView*>();
        QObject::connect(m_console.window().findChild<ui::MapPage*>(), &ui::MapPage::refreshed, m_view,
                         [this] { ++m_replies; });
        std::ignore = QTest::qWaitFor([this] { return m_console.window().currentPage().hasData(); }, 60'000);
    }

    [[nodiscard]] ui::MapView& view() const { return *m_view; }

    /// Drags in circles for 20 seconds, and turns the wheel twice a second, from the region to a street and back.
    void panAndZoom()
    {
        constexpr int frames = 1200;
        m_view->centreOn(capital, 9);
        std::vector<double> times;
        const int repliesBefore = m_replies;
        QElapsedTimer clock;
        clock.start();
        QPoint mouse = m_view->rect().center();
        QTest::mousePress(m_view, Qt::MiddleButton, {}, mouse);
        for (int frame = 0; frame < frames; ++frame) {
            QElapsedTimer timer;
            timer.start();
            const double angle = 2 * std::numbers::pi * frame / 30;
            mouse = m_view->rect().center() + (60 * QPointF(std::sin(angle), 1 - std::cos(angle))).toPoint();
            QTest::mouseMove(m_view, mouse);
            if (frame % 30 == 0)
                m_view->zoomBy(frame / 300 % 2 == 0 ? 1 : -1, m_view->rect().center());
            QCoreApplication::processEvents(); // It takes replies and tiles, and paints.
            times.push_back(millisOf(timer));
            const double early = (frame + 1) * 1000.0 / 60 - millisOf(clock);
            std::this_thread::sleep_for(std::chrono::duration<double, std::milli>(early));
        }
        QTest::mouseRelease(m_view, Qt::MiddleButton, {}, mouse);
        report("a frame: median · 95% · worst", spreadOf(times),
               QString("%1 frames a second, %2 of %3 over 16.7 ms, with %4 fresh views")
                   .arg(1000 * frames / millisOf(clock), 0, 'f', 1)
                   .arg(std::ranges::count_if(times, [](double time) { return time > 1000.0 / 60; }))
                   .arg(frames)
                   .arg(m_replies - repliesBefore));
    }

    /// From a jump to another zoom until its clusters are painted.
    void refresh(const QString& name, const QString& colour, const QString& filter = {})
    {
        m_console.window().findChild<ui::ColourBox*>()->setField(colour);
        m_console.window().findChild<QLineEdit*>("search")->setText(filter);
        QTest::qWait(1500);
        std::vector<double> times;
        for (int jump = 0; jump < 33; ++jump) {
            QElapsedTimer timer;
            timer.start();
            const int before = m_replies;
            m_view->centreOn(capital, 8 + jump % 11);
            while (m_replies == before && timer.elapsed() < 30'000)
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            QCoreApplication::processEvents();
            times.push_back(millisOf(timer));
            QTest::qWait(150);
        }
        report("fresh clusters, " + name, spreadOf(times));
    }

    void openReplay() const { m_console.window().findChild<QPushButton*>("replay")->click(); }

private:
    console::Console m_console;
    ui::MapView* m_view = nullptr;
    int m_replies = 0;
};

/// What a console would take that held the fleet, and drew a dot for each device.
double drawEveryDevice(const std::vector<geo::Position>& positions, const geo::Viewport& viewport)
{
    QImage frame(viewport.rect().size().toSize(), QImage::Format_RGB32);
    QElapsedTimer timer;
    timer.start();
    QPainter painter(&frame);
    for (const geo::Position position : positions)
        painter.fillRect(QRectF(viewport.pixelOf(position), QSizeF(3, 3)), Qt::darkGreen);
    return millisOf(timer);
}

} // namespace

Result<> mapView()
{
    ui::applyTheme(ui::Theme::Light);
    test::CliFixture cli;
    Storm storm(mappedDevices, simulation::Profile::Draft);
    const QString address = cli.serve();
    const auto reported =
        storm.registerAll(address).and_then([&](double) { return storm.report(address, mappedDevices); });
    if (!reported)
        return fail(reported);
    const std::vector<geo::Position> positions = scatterOverTowns();
    QByteArray csv = "eid,name,lat,lng\n";
    for (std::size_t index = 0; index < positions.size(); ++index) {
        csv += QString("%1,Meter %2,%3,%4\n")
                   .arg(storm.nodes()[index].eid.toString())
                   .arg(index)
                   .arg(positions[index].lat, 0, 'f', 6)
                   .arg(positions[index].lng, 0, 'f', 6)
                   .toLatin1();
    }
    test::writeFile(cli.file("fleet.csv"), csv);
    cli.require({"devices", "import", cli.file("fleet.csv")});
    test::writeFile(cli.file("streets.geojson"), streetsOfRegion());
    QSettings().setValue("map/layers", cli.file("streets.geojson"));
    QTest::qWait(10'000); // The service writes the import behind.

    MapOperator user(cli.data);
    if (user.view().devices().map().matching() != mappedDevices)
        return fail("The map does not show the fleet.");
    report("a frame with a dot for each device",
           QString("%1 ms").arg(drawEveryDevice(positions, user.view().viewport()), 0, 'f', 1));
    user.panAndZoom();
    user.refresh("by state", "state");
    user.refresh("by RSSI", "rssi");
    user.refresh("by firmware", "firmware");
    user.refresh("by availability", "availability");
    user.refresh("with a filter", "state", "hops>2 firmware<3.2");
    user.openReplay();
    user.refresh("in a replay", "state");
    QSettings().clear();
    return {};
}

} // namespace meshdeck::bench
