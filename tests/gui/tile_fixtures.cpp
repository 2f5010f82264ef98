#include "tests/gui/tile_fixtures.h"

#include "tests/support/runner.h"

#include <QBuffer>
#include <QTcpSocket>

#include <sqlite3.h>

namespace meshdeck::test {

QColor colourOf(tiles::TileId tile)
{
    return {150 + 4 * tile.zoom, 100 + tile.x % 150, 100 + tile.y % 150};
}

QByteArray pictureOf(tiles::TileId tile, const char* format, int size)
{
    QImage image(size, size, QImage::Format_RGB32);
    image.fill(colourOf(tile));
    QBuffer buffer;
    image.save(&buffer, format, format == QByteArrayView("png") ? -1 : 100);
    return buffer.data();
}

tiles::TileId tileAt(geo::Position position, int zoom)
{
    const QPointF tile = geo::project(position) * (1 << zoom);
    return {zoom, static_cast<int>(tile.x()), static_cast<int>(tile.y())};
}

void MapFile::write(const QString& path) const
{
    QString sql = "BEGIN; CREATE TABLE metadata (name TEXT, value TEXT); CREATE TABLE tiles (zoom_level INTEGER, "
                  "tile_column INTEGER, tile_row INTEGER, tile_data BLOB);";
    for (const auto [name, value] : metadata.asKeyValueRange())
        sql += QString("INSERT INTO metadata VALUES ('%1', '%2');").arg(name, QString(value).replace('\'', "''"));
    for (int zoom = leastZoom; zoom <= mostZoom; ++zoom) {
        const tiles::TileId middle = tileAt(centre, zoom);
        for (int x = middle.x - reach; x <= middle.x + reach; ++x) {
            for (int y = middle.y - reach; y <= middle.y + reach; ++y)
                sql += QString("INSERT INTO tiles VALUES (%1, %2, %3, x'%4');")
                           .arg(zoom)
                           .arg(x)
                           .arg((1 << zoom) - 1 - y)
                           .arg(content({zoom, x, y}).toHex());
        }
    }
    QFile::remove(path);
    sqlite3* database = nullptr;
    sqlite3_open(qPrintable(path), &database);
    if (sqlite3_exec(database, qUtf8Printable(sql + "COMMIT"), nullptr, nullptr, nullptr) != SQLITE_OK)
        failTest(sqlite3_errmsg(database));
    sqlite3_close(database);
}

TestTileServer::TestTileServer()
{
    if (!m_server.listen(QHostAddress::LocalHost))
        failTest(m_server.errorString());
    QObject::connect(&m_server, &QTcpServer::newConnection, &m_server, [this] {
        while (QTcpSocket* socket = m_server.nextPendingConnection()) {
            QObject::connect(socket, &QTcpSocket::readyRead, socket, [this, socket] {
                if (!socket->peek(1 << 16).endsWith("\r\n\r\n"))
                    return;
                requests << socket->readAll();
                if (status.isEmpty())
                    return;
                const QList<QByteArray> parts = requests.back().split('.').front().split('/');
                const QByteArray body = content({parts[1].toInt(), parts[2].toInt(), parts[3].toInt()});
                socket->write("HTTP/1.1 " + status + "\r\nContent-Length: " + QByteArray::number(body.size()) +
                              "\r\n\r\n" + body);
            });
        }
    });
}

QString TestTileServer::url() const
{
    return QString("http://127.0.0.1:%1/{z}/{x}/{y}.png?key=secret").arg(m_server.serverPort());
}

} // namespace meshdeck::test
