#include "models/api/phrases.h"
#include "models/geo/sphere.h"
#include "models/geo/viewport.h"
#include "models/map/map_survey.h"
#include "models/simulation/rng.h"
#include "tests/support/runner.h"

namespace meshdeck::test {

class MapSurveyTest : public QObject {
    Q_OBJECT

    /// One in a hundred has no position, and one in ten is Down. Each is the parent of the next.
    static fleet::DeviceTable town(std::uint32_t count, geo::Position centre)
    {
        simulation::Rng rng(1);
        fleet::DeviceTable devices;
        for (std::uint32_t number = 0; number < count; ++number) {
            fleet::Details details{.properties = {{"feeder", QString("F%1").arg(number % 2)}}};
            if (number % 100 != 0)
                details.position = {centre.lat + 0.1 * (rng.fraction() - 0.5),
                                    geo::wrapLongitude(centre.lng + 0.1 * (rng.fraction() - 0.5))};
            fleet::Device device{.eid = {number + 1}};
            device.description = fleet::Description(QString("Meter %1").arg(number + 1), {}, details);
            device.state = number % 10 == 1 ? fleet::State::Down : fleet::State::Up;
            device.link.parent = Eui64{number}.interfaceId();
            device.link.hops = static_cast<int>(1 + number % 4);
            devices.put(device);
        }
        return devices;
    }

    static api::GetMap::Reply survey(const fleet::DeviceTable& devices, geo::Position centre, int zoom,
                                     const map::Colouring& colouring = map::colourByState())
    {
        const geo::Viewport viewport(centre, zoom, {800, 600});
        const auto grid = map::CellGrid::over(viewport.boundsOf(viewport.rect()), static_cast<std::uint32_t>(zoom));
        return map::surveyMap(devices, {{}, grid.value(), colouring});
    }

private Q_SLOTS:
    /// So many that several cores share the scan.
    void countsEveryDeviceOnceAtAnyZoom()
    {
        const fleet::DeviceTable devices = town(120'000, {-16.5, 180});
        for (const int zoom : {2, 7, 12}) {
            const api::GetMap::Reply map = survey(devices, {-16.5, 180}, zoom);
            QCOMPARE(map.matching(), 120'000U);
            QCOMPARE(map.without_position(), 1200U);
            auto shown = static_cast<std::uint32_t>(map.markers_size());
            auto down = static_cast<std::uint32_t>(
                std::ranges::count(map.markers(), api::Device::DOWN, &api::GetMap::Marker::state));
            for (const api::GetMap::Cluster& cluster : map.clusters()) {
                QCOMPARE_LT(geo::metresBetween({cluster.lat(), cluster.lng()}, {-16.5, 180}), 8000);
                QCOMPARE(cluster.by_class(2), cluster.down());
                shown += cluster.devices();
                down += cluster.down();
            }
            QCOMPARE(shown, 118'800U);
            QCOMPARE(down, 12'000U);
            QCOMPARE_LE(map.clusters_size(), zoom < 12 ? 2 : 40);
        }
    }

    void givesDevicesWithTheirParentsOnceTheyHaveRoom()
    {
        const fleet::DeviceTable devices = town(3000, {48, 11});
        const api::GetMap::Reply map = survey(devices, {48, 11}, 16);
        QVERIFY(map.clusters().empty() && map.markers_size() > 20);
        for (const api::GetMap::Marker& marker : map.markers()) {
            QCOMPARE(marker.name(), "Meter " + std::to_string(marker.eid()));
            const auto parent = devices.find({marker.eid() - 1})->description.position();
            QCOMPARE(marker.has_parent_lat(), parent.has_value());
            QCOMPARE(marker.parent_lat(), parent.value_or(geo::Position()).lat);
        }
    }

    void coloursByAnyField()
    {
        const fleet::DeviceTable devices = town(1000, {48, 11});
        const auto legendOf = [&](const QString& field) {
            const api::GetMap::Reply map =
                survey(devices, {48, 11}, 10, map::colourByField(field, devices, {}, {}, {}).value());
            QStringList entries;
            for (const api::GetMap::Class& entry : map.legend())
                entries << QString("%1=%2").arg(api::toString(entry.label())).arg(entry.devices());
            return entries.join('|');
        };
        QCOMPARE(legendOf("prop.feeder"), "F0=490|F1=500|Others=0|No value=0");
        QCOMPARE(legendOf("hops"), "Below 2=240|2=250|3=250|4 or more=250|No value=0");
        VERIFY_CONTAINS(errorOf(map::colourByField("near", devices, {}, {}, {})), "cannot be coloured");
    }

    void letsWavesSpreadInTime()
    {
        const Instant start(100h);
        const map::WaveTable waves({{.eid = {1}, .wave = 0, .stage = firmware::Stage::Succeeded, .endedAt = start},
                                    {.eid = {2}, .wave = 1, .stage = firmware::Stage::Succeeded, .endedAt = start + 2h},
                                    {.eid = {3}, .wave = 1, .stage = firmware::Stage::Failed, .endedAt = start + 2h}});
        const auto classesAt = [&](Instant time) {
            const map::Colouring colouring = map::colourByWave(waves, time);
            QStringList labels;
            for (const std::uint64_t eid : {1U, 2U, 3U, 4U})
                labels << api::toString(colouring.legend[colouring.classOf({.eid = {eid}}, {})].label());
            return labels.join('|');
        };
        QCOMPARE(classesAt(start + 1h), "Canaries|Not updated yet|Not updated yet|Skipped");
        QCOMPARE(classesAt(start + 3h), "Canaries|Wave 1|Failed|Skipped");
        QCOMPARE(survey(town(10, {48, 11}), {48, 11}, 10, map::colourByWave(waves, start)).matching(), 3U);
    }

    void refusesAViewWithTooManyCells()
    {
        QCOMPARE(map::CellGrid::over({-80, -180, 80, 180}, 18).error().code, ErrorCode::Limit);
    }
};

MESHDECK_TEST(MapSurveyTest)

} // namespace meshdeck::test

#include "map_survey_test.moc"
