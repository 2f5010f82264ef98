#include "models/geo/sphere.h"
#include "models/geo/viewport.h"
#include "tests/support/runner.h"

#include <numbers>

namespace meshdeck::test {

class ViewportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// Metres of EPSG:3857, as `cs2cs` of PROJ 9.1.1 gives them.
    void agreesWithWebMercatorReferenceValues()
    {
        constexpr double equator = 2 * std::numbers::pi * 6'378'137;
        for (const auto& [position, metres] : std::initializer_list<std::pair<geo::Position, QPointF>>{
                 {{0, 0}, {0, 0}},
                 {{48.1372, 11.5755}, {1288578.766, 6129710.453}},
                 {{-33.8568, 151.2153}, {16833210.196, -4009589.934}},
                 {{-16.5, -179.999}, {-20037397.023, -1862698.872}},
                 {{78.2232, 15.6267}, {1739556.287, 14489298.372}},
                 {{24.381786944, -100.333333333}, {-11169055.576, 2800000.003}}}) {
            const QPointF projected = geo::project(position);
            QCOMPARE_LT(std::abs((projected.x() - 0.5) * equator - metres.x()), 0.001);
            QCOMPARE_LT(std::abs((0.5 - projected.y()) * equator - metres.y()), 0.001);
            QCOMPARE_LT(geo::metresBetween(geo::unproject(projected), position), 0.001);
        }
        QCOMPARE_LT(std::abs(geo::project({90, 0}).y()), 1e-9);
    }

    /// As PROJ's `geod` gives them on the same sphere.
    void measuresDistances()
    {
        QCOMPARE_LT(std::abs(geo::metresBetween({48.1372, 11.5755}, {52.52, 13.405}) - 504'307.923), 0.01);
        QCOMPARE_LT(std::abs(geo::metresBetween({-16.5, 179.9}, {-16.5, -179.9}) - 21'323.207), 0.01);
        for (const geo::Position corner : geo::circleAround({60, 179.999}, 500))
            QCOMPARE(qRound(geo::metresBetween({60, 179.999}, corner)), 500);
    }

    void keepsThePlaceUnderThePointerWhileItZooms()
    {
        geo::Viewport viewport({48.1372, 11.5755}, 12, {800, 600});
        const geo::Position pointed = viewport.positionAt({100, 500});
        viewport.zoomTo(15.5, {100, 500});
        QCOMPARE(viewport.pixelOf(pointed).toPoint(), QPoint(100, 500));
        viewport.panBy({30, -20});
        QCOMPARE(viewport.pixelOf(pointed).toPoint(), QPoint(130, 480));
        viewport.zoomTo(-3, {});
        QCOMPARE(viewport.zoom(), 2);
    }

    void showsAFleetAcrossTheDateLineInOnePiece()
    {
        geo::Extent extent;
        extent.add({-16.6, 179.9});
        extent.add({-16.4, -179.8});
        geo::Viewport viewport({}, 0, {800, 600});
        viewport.fit(extent.bounds().value(), 20, 18);
        QCOMPARE(viewport.pixelOf(geo::Position{-16.5, 179.9}).toPoint().x(), 20);
        QCOMPARE(viewport.pixelOf(geo::Position{-16.5, -179.8}).toPoint().x(), 780);
        QCOMPARE(viewport.pixelsOf({{-16.5, -179.8}, {-16.5, 179.9}}).back().toPoint().x(), 20);
        const geo::Bounds bounds = viewport.boundsOf(viewport.rect());
        QVERIFY(bounds.contains({-16.5, 180}) && bounds.contains({-16.5, -179.85}) && !bounds.contains({-16.5, 0}));
    }

    void hasAScaleBarThatIsTrueAtItsLatitude()
    {
        const geo::Viewport viewport({60, 10}, 14, {800, 600});
        const geo::Viewport::ScaleBar bar = viewport.scaleBar(100);
        QCOMPARE(bar.metres, 200);
        const double measured = geo::metresBetween(viewport.centre(), viewport.positionAt({400 + bar.pixels, 300}));
        QCOMPARE_LT(std::abs(measured - 200), 1);
    }
};

MESHDECK_TEST(ViewportTest)

} // namespace meshdeck::test

#include "viewport_test.moc"
