#include "tests/gui/tile_fixtures.h"
#include "tests/support/runner.h"
#include "ui/tiles/layer_tiles.h"
#include "ui/tiles/mbtiles.h"
#include "ui/tiles/snapshot.h"
#include "ui/tiles/tile_cache.h"
#include "ui/tiles/tile_server.h"
#include <QDirIterator>

namespace meshdeck::test {

class TilesTest : public QObject {
    Q_OBJECT

    static constexpr geo::Position place{48.1372, 11.5755};
    const geo::Viewport m_view{place, 16, {600, 400}};

    /// The first that it has.
    [[nodiscard]] QString problemOf(const tiles::MakeSource& source) const
    {
        tiles::TileCache cache;
        QString first;
        connect(&cache, &tiles::TileCache::statusChanged, &cache, [&] {
            first = first.isEmpty() ? cache.problem() : first;
            cache.request(m_view);
        });
        cache.setSource(source);
        std::ignore = QTest::qWaitFor([&] { return !first.isEmpty(); }, 10'000);
        return first;
    }

private Q_SLOTS:
    void drawsEachPictureFormatInItsPlace()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("town #1?.mbtiles");
        for (const char* format : {"png", "jpeg", "webp"}) {
            MapFile{.centre = place,
                    .leastZoom = 16,
                    .mostZoom = 16,
                    .content = [format](tiles::TileId tile) { return pictureOf(tile, format, 512); }}
                .write(path);
            const tiles::Snapshot drawn = tiles::takeSnapshot({tiles::mbtilesFile(path, tiles::Tint::None)}, m_view);
            QCOMPARE(drawn.attribution, "© Test maps");
            for (const QPoint pixel : {QPoint(5, 5), QPoint(300, 200), QPoint(595, 395)}) {
                const QColor wanted = colourOf(tileAt(m_view.positionAt(pixel), 16));
                const QColor found = drawn.image.pixelColor(2 * pixel);
                const int tolerance = format == QByteArrayView("jpeg") ? 2 : 0;
                QCOMPARE_LE(std::max(std::abs(found.green() - wanted.green()), std::abs(found.blue() - wanted.blue())),
                            tolerance);
            }
        }
    }

    void enlargesATileWhereTheFileHasNoCloserOne()
    {
        const QTemporaryDir folder;
        MapFile{.centre = place, .leastZoom = 12, .mostZoom = 16, .reach = 0}.write(folder.filePath("a"));
        const tiles::MakeSource file = tiles::mbtilesFile(folder.filePath("a"), tiles::Tint::None);
        QCOMPARE(tiles::takeSnapshot({file}, {place, 20, {100, 100}}).image.pixelColor(100, 100),
                 colourOf(tileAt(place, 16)));
        const QColor corner = tiles::takeSnapshot({file}, m_view).image.pixelColor(0, 0);
        QVERIFY(corner.red() >= colourOf({12}).red() && corner.red() < colourOf({16}).red());
        QCOMPARE_LT(tiles::takeSnapshot({tiles::mbtilesFile(folder.filePath("a"), tiles::Tint::Dark)}, m_view)
                        .image.pixelColor(600, 400)
                        .lightness(),
                    100);
    }

    void namesWhatIsWrongWithAFile()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("bad.mbtiles");
        const auto problem = [&] { return problemOf(tiles::mbtilesFile(path, {})); };
        const auto with = [&](const QByteArray& tile) {
            MapFile{.centre = place, .reach = 0, .content = [tile](tiles::TileId) { return tile; }}.write(path);
            return problem();
        };
        VERIFY_CONTAINS(problem(), "bad.mbtiles cannot be shown. There is no such file.");
        for (const char* content : {"", "eid,lat,lng\n1,2,3\n"}) {
            writeFile(path, content);
            VERIFY_CONTAINS(problem(), "not an MBTiles file");
        }
        MapFile{.centre = place, .reach = 0, .metadata = {{"format", "pbf"}}}.write(path);
        VERIFY_CONTAINS(problem(), "vector tiles");
        VERIFY_CONTAINS(with(QByteArray::fromHex("1f8b0800")), "vector tiles");
        VERIFY_CONTAINS(with(pictureOf({}).left(60)), "damaged");
        VERIFY_CONTAINS(with(pictureOf({}, "png", 1025)), "larger than");
        MapFile{.leastZoom = 1, .mostZoom = 0}.write(path);
        VERIFY_CONTAINS(problem(), "no tiles");
    }

    void namesItselfAndAsksOnceForEachTileInView()
    {
        const QTemporaryDir cache;
        TestTileServer server;
        const tiles::MakeSource source = tiles::tileServer({server.url(), {}, cache.path()}, {});
        QCOMPARE(tiles::takeSnapshot({source}, m_view).image.pixelColor(600, 400), colourOf(tileAt(place, 16)));
        const tiles::TileId first = tileAt(m_view.positionAt({0, 0}), 16);
        const tiles::TileId last = tileAt(m_view.positionAt({599, 399}), 16);
        QCOMPARE(server.requests.size(), (last.x - first.x + 1) * (last.y - first.y + 1));
        VERIFY_CONTAINS(server.requests[0], "User-Agent: Meshdeck/" MESHDECK_VERSION);
        QVERIFY(!server.requests[0].contains("no-cache"));

        server.requests.clear();
        QCOMPARE(tiles::takeSnapshot({source}, m_view).image.pixelColor(600, 400), colourOf(tileAt(place, 16)));
        QCOMPARE(server.requests.size(), 0);
    }

    void showsExpiredTilesWhileTheServerIsAway()
    {
        const QTemporaryDir cache;
        auto server = std::make_unique<TestTileServer>();
        server->status = "200 OK\r\nExpires: Wed, 01 Jan 2020 00:00:00 GMT";
        const tiles::MakeSource source = tiles::tileServer({server->url(), {}, cache.path()}, {});
        std::ignore = tiles::takeSnapshot({source}, m_view);
        server.reset();
        QCOMPARE(tiles::takeSnapshot({source}, m_view).image.pixelColor(600, 400), colourOf(tileAt(place, 16)));
        VERIFY_CONTAINS(problemOf(source), "cannot be reached");
    }

    void keepsItsDiskCacheWithinTheLimit()
    {
        const QTemporaryDir cache;
        TestTileServer server;
        server.content = [](tiles::TileId tile) { return pictureOf(tile).leftJustified(20'000); };
        for (int zoom = 10; zoom < 16; ++zoom)
            std::ignore = tiles::takeSnapshot({tiles::tileServer({server.url(), {}, cache.path(), false, 200'000}, {})},
                                              {place, static_cast<double>(zoom), {600, 400}});
        qint64 bytes = 0;
        for (QDirIterator file(cache.path(), QDir::Files, QDirIterator::Subdirectories); file.hasNext();)
            bytes += file.nextFileInfo().size();
        QCOMPARE_GT(server.requests.size(), 30);
        QVERIFY(bytes > 100'000 && bytes < 230'000);
    }

    void namesWhatIsWrongWithAServer()
    {
        const QTemporaryDir cache;
        TestTileServer server;
        tiles::TileServer settings{.url = server.url(), .cacheDirectory = cache.path()};
        const auto problem = [&] { return problemOf(tiles::tileServer(settings, {})); };
        server.status = "429 Too Many Requests\r\nRetry-After: 120";
        QCOMPARE(problem(),
                 "The tile server 127.0.0.1: It refuses, with the status 429. It is asked again every 2 min.");
        QCOMPARE_LE(server.requests.size(), 2);
        server.status = "404 Not Found";
        VERIFY_CONTAINS(problem(), "Check the URL");
        server.status = "200 OK";
        server.content = [](tiles::TileId) { return "<html>Please sign in</html>"; };
        VERIFY_CONTAINS(problem(), "not a picture");
        server.status.clear();
        settings.timeout = 100ms;
        VERIFY_CONTAINS(problem(), "has not sent a tile");
        settings.slowAfter = 10ms;
        VERIFY_CONTAINS(problem(), "slow");
        for (const auto& [url, message] : {std::pair("file:///{z}/{x}/{y}.png", "https://"),
                                           {"http://127.0.0.1/map", "{z}"},
                                           {"http://127.0.0.1/{z}/{x}/{y}.pbf", "vector tiles"}})
            VERIFY_CONTAINS(errorOf(tiles::TileServer{url}.check()), message);
    }

    void goesOnWhenTheServerIsBack()
    {
        const QTemporaryDir folder;
        TestTileServer server;
        server.status = "503 Service Unavailable";
        tiles::TileCache cache;
        cache.setSource(tiles::tileServer({.url = server.url(), .cacheDirectory = folder.path(), .pause = 50ms}, {}));
        QTRY_VERIFY(!cache.request(m_view) && cache.problem().contains("503"));
        server.status = "200 OK";
        QTRY_VERIFY(cache.request(m_view) && cache.problem().isEmpty());
    }

    void drawsALayerWithAHoleAcrossTheDateLine()
    {
        const geo::Polygon ring{{{-1, 179}, {-1, -179}, {1, -179}, {1, 179}},
                                {{-0.3, -179.7}, {0.3, -179.7}, {0.3, 179.7}, {-0.3, 179.7}}};
        const auto layer = tiles::Layer::of({}, {{{{"fill", "#0000ff"}}, {}, {}, {ring}}});
        const geo::Viewport pacific({0, 180}, 7, {600, 400});
        const QImage drawn = tiles::takeSnapshot({tiles::layerTiles({{layer, Qt::red}}, {})}, pacific).image;
        const auto isFilled = [&](geo::Position position) {
            const QColor colour = drawn.pixelColor((2 * pacific.pixelOf(position)).toPoint());
            return colour.red() < colour.blue();
        };
        QVERIFY(isFilled({0, 179.4}) && isFilled({0, -179.4}));
        QVERIFY(!isFilled({0, 179.9}) && !isFilled({0, -179.9}) && !isFilled({0, 178.5}));
    }
};

MESHDECK_TEST(TilesTest)

} // namespace meshdeck::test

#include "tiles_test.moc"
