#include "models/geo/geojson.h"
#include "models/geo/sphere.h"
#include "models/query/filter.h"
#include "models/simulation/rng.h"
#include "models/views/sketch.h"
#include "tests/support/runner.h"

#include <numbers>

namespace meshdeck::test {

class AreasTest : public QObject {
    Q_OBJECT

    static Result<geo::Areas> areasIn(const QByteArray& content)
    {
        return geo::readGeoJson(content)
            .and_then([](const auto& features) { return geo::areasOf(features, {}, "file"); })
            .and_then([](const geo::AreaFile& file) { return geo::Areas().with(file.areas); });
    }

    static bool matches(const QString& text, geo::Position position, const geo::Areas& areas = {})
    {
        const auto filter = query::Filter::parse(text, {}, {{}, areas});
        if (!filter)
            failTest(filter.error().message);
        return filter && filter->matches({.description = fleet::Description({}, {}, {.position = position})});
    }

private Q_SLOTS:
    void readsHolesMultipolygonsAndTheDateLine()
    {
        const geo::Areas areas = areasIn(R"({"type": "FeatureCollection", "features": [
            {"type": "Feature", "properties": {"name": "Ring"}, "geometry": {"type": "Polygon", "coordinates":
                [[[10, 50], [14, 50], [14, 54], [10, 54], [10, 50]], [[11, 51], [13, 51], [13, 53], [11, 53], [11, 51]]]}},
            {"type": "Feature", "properties": {"NAME": "Cut"}, "geometry": {"type": "MultiPolygon", "coordinates":
                [[[[179, -17], [180, -17], [180, -16], [179, -16]]], [[[-180, -17], [-179, -17], [-179, -16], [-180, -16]]]]}},
            {"type": "Feature", "id": "Uncut", "geometry": {"type": "Polygon", "coordinates":
                [[[179, 51], [-179, 51], [-179, 52], [179, 52], [179, 51]]]}}]})")
                                     .value();
        QVERIFY(matches("area:ring", {50.5, 10.5}, areas) && !matches("area:ring", {52, 12}, areas));
        for (const double lng : {179.5, -179.5})
            QVERIFY(matches("area:Cut", {-16.5, lng}, areas) && matches("area:uncut", {51.5, lng}, areas));
        QVERIFY(!matches("area:cut", {-16.5, 0}, areas) && !matches("area:uncut", {51.5, 0}, areas));
        QVERIFY(matches("area:*cut", {51.5, 179.5}, areas) && matches("-area:ring,cut", {51.5, 179.5}, areas));
        VERIFY_CONTAINS(errorOf(query::Filter::parse("-area:rign", {}, {{}, areas})), "no area");
    }

    void findsANameWhoseAccentIsWrittenApart()
    {
        const auto areas =
            areasIn(R"({"type": "Polygon", "id": "Su\u0308d", "coordinates": [[[0, 0], [2, 0], [0, 2]]]})");
        QVERIFY(matches("area:süd", {0.5, 0.5}, areas.value()));
    }

    void namesWhatIsWrongWithAFile()
    {
        for (const auto& [content, message] : std::initializer_list<std::pair<const char*, const char*>>{
                 {R"({"type": "Polygon", "coordinates": [[[691607, 5334760], [691700, 5334760], [691700, 5334900]]]})",
                  "projected"},
                 {R"({"type": "Point", "crs": {"properties": {"name": "EPSG:25832"}}, "coordinates": [1, 2]})",
                  "EPSG:25832"},
                 {R"({"type": "Polygon", "coordinates": [[[-33.8, 151.2], [-33.9, 151.2], [-33.9, 151.3]]]})",
                  "swapped"},
                 {R"({"type": "Polygon", "coordinates": [[1, 2], [3, 4], [5, 6]]})", "pair of numbers"},
                 {R"({"type": "Polygon", "coordinates": [[[1, 2], [3, 4]]]})", "three or more"},
                 {R"({"type": "LineString", "coordinates": [[1, 2], [3, 4]]})", "no polygon"},
                 {R"({"type": "Topology", "arcs": []})", "not GeoJSON"},
                 {"<kml></kml>", "JSON"}})
            VERIFY_CONTAINS(errorOf(areasIn(content)), message);
    }

    /// Against the textbook's test, which counts the edges to the east.
    void findsWhatIsInsideAnyStar()
    {
        simulation::Rng rng(20);
        for (int round = 0; round < 100; ++round) {
            geo::Path ring;
            const int corners = rng.between(5, 60);
            for (int corner = 0; corner < corners; ++corner) {
                const double angle = (round % 2 == 0 ? 2 : -2) * std::numbers::pi * corner / corners;
                const double reach = 0.1 + rng.fraction();
                ring.push_back({reach * std::sin(angle), reach * std::cos(angle)});
            }
            const double shift = round % 3 == 0 ? 180 : 11;
            geo::Path shifted = ring;
            for (geo::Position& corner : shifted)
                corner.lng = geo::wrapLongitude(corner.lng + shift);
            const geo::Shape shape({{shifted}});
            for (int probe = 0; probe < 100; ++probe) {
                const geo::Position at{2.4 * rng.fraction() - 1.2, 2.4 * rng.fraction() - 1.2};
                bool isInside = false;
                for (geo::Position from = ring.back(); const geo::Position to : ring) {
                    if ((from.lat > at.lat) != (to.lat > at.lat))
                        isInside ^= at.lng < from.lng + (to.lng - from.lng) * (at.lat - from.lat) / (to.lat - from.lat);
                    from = to;
                }
                QCOMPARE(shape.contains({at.lat, geo::wrapLongitude(at.lng + shift)}), isInside);
            }
        }
    }

    void selectsByDistance()
    {
        const geo::Position north{48.0045, 11}; // 500.4 m from 48/11.
        QVERIFY(matches("near:48/11/501m", north) && !matches("near:48/11/500m", north));
        QVERIFY(matches("near:48/11/0.32MI", north) && !matches("near:48/11/1600ft", north));
        QVERIFY(matches("near:-16.5/179.9/22km", {-16.5, -179.9}));
        VERIFY_CONTAINS(errorOf(query::Filter::parse("near:48/11/500", {}, {})), "distance in m");
        VERIFY_CONTAINS(errorOf(query::Filter::parse("near:151/-33/5km", {}, {})), "latitude comes first");
        QVERIFY(!query::Filter::parse("near:0/0/1km", {}, {})->matches({}));
        QVERIFY(query::Filter::parse("position:no", {}, {})->matches({}));
    }

    void makesFiltersOfSketches()
    {
        using Kind = views::Sketch::Kind;
        const QString box = views::Sketch{Kind::Box, {{-16, -179}, {-17, 179}}}.term();
        QVERIFY(matches(box, {-16.5, 179.5}) && !matches(box, {-16.5, 170}));
        QCOMPARE((views::Sketch{Kind::Radius, {{48, 11}, {48.0045, 11}}}.term()), "near:48.000000/11.000000/500m");

        views::Sketch lasso{Kind::Lasso};
        for (int step = 0; step < 1000; ++step) // An L, which keeps its notch.
            lasso.points.push_back({0, 0.002 * step});
        lasso.points.insert(lasso.points.end(), {{0, 2}, {1, 2}, {1, 1}, {2, 1}, {2, 0}});
        lasso.simplify();
        QVERIFY(matches(lasso.term(), {0.01, 1.99}) && !matches(lasso.term(), {1.01, 1.01}));
    }
};

MESHDECK_TEST(AreasTest)

} // namespace meshdeck::test

#include "areas_test.moc"
