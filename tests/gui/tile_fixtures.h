#pragma once

#include "models/geo/position.h"
#include "ui/tiles/tile_source.h"

#include <QTcpServer>

namespace meshdeck::test {

/// Each test tile has one colour, which tells its zoom, column and row.
[[nodiscard]] QColor colourOf(tiles::TileId tile);
[[nodiscard]] QByteArray pictureOf(tiles::TileId tile, const char* format = "png", int size = 256);
[[nodiscard]] tiles::TileId tileAt(geo::Position position, int zoom);

/// Has the tiles within `reach` of the one at the position, at each zoom from `leastZoom` to `mostZoom`.
struct MapFile {
    geo::Position centre;
    int leastZoom = 15;
    int mostZoom = 18;
    int reach = 3;
    QMap<QString, QString> metadata{{"format", "png"}, {"attribution", "<a href='x'>&copy; Test</a> maps"}};
    std::function<QByteArray(tiles::TileId)> content = [](tiles::TileId tile) { return pictureOf(tile); };

    void write(const QString& path) const;
};

/// A tile server on loopback. It only works while the test's event loop runs.
class TestTileServer {
public:
    TestTileServer();

    [[nodiscard]] QString url() const;

    QList<QByteArray> requests; ///< Their heads.
    /// The status line and further headers. While it is empty, requests get no answer.
    QByteArray status = "200 OK";
    std::function<QByteArray(tiles::TileId)> content = [](tiles::TileId tile) { return pictureOf(tile); };

private:
    QTcpServer m_server;
};

} // namespace meshdeck::test
