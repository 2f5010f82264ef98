#include "ui/tiles/mbtiles.h"

#include "models/base/text.h"

#include <QFileInfo>
#include <QTextDocumentFragment>
#include <QUrl>

#include <sqlite3.h>

namespace meshdeck::tiles {
namespace {

class MbtilesSource final : public TileSource {
public:
    MbtilesSource(QString path, Tint tint) : m_path(std::move(path)), m_tint(tint) {}

    void open() override
    {
        const Result<TileSet> set = readTileSet();
        if (set)
            Q_EMIT opened(*set);
        else
            report(set.error());
    }

protected:
    void load(TileId tile) override
    {
        const int row = (1 << tile.zoom) - 1 - tile.y; // They are counted from the south.
        const Result<QByteArray> bytes =
            valueOf("SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?",
                    {tile.zoom, tile.x, row});
        const Result<QImage> image = bytes.and_then(
            [this](const QByteArray& found) { return found.isEmpty() ? QImage() : decodeTile(found, m_tint); });
        if (!image)
            report(image.error());
        Q_EMIT loaded(tile, image.value_or(QImage()));
    }

private:
    void report(const Error& error)
    {
        Q_EMIT problemChanged(Text::tr("%1 cannot be shown. %2").arg(QFileInfo(m_path).fileName(), error.message));
    }

    /// The first column of the first row; empty if there is none.
    [[nodiscard]] Result<QByteArray> valueOf(const QByteArray& sql, std::initializer_list<int> values = {}) const
    {
        sqlite3_stmt* prepared = nullptr;
        int status = sqlite3_prepare_v2(m_database.get(), sql.constData(), -1, &prepared, nullptr);
        const std::unique_ptr<sqlite3_stmt, decltype(&sqlite3_finalize)> statement(prepared, sqlite3_finalize);
        if (status == SQLITE_NOTADB || status == SQLITE_ERROR)
            return fail(Text::tr("It is not an MBTiles file, which is an SQLite database with a table of tiles."));
        if (status == SQLITE_OK) {
            for (int index = 0; const int value : values)
                sqlite3_bind_int(prepared, ++index, value);
            status = sqlite3_step(prepared);
        }
        if (status == SQLITE_DONE)
            return QByteArray();
        if (status != SQLITE_ROW)
            return fail(ErrorCode::Unavailable, Text::tr("It cannot be read: %1.").arg(sqlite3_errstr(status)));
        const auto* bytes = static_cast<const char*>(sqlite3_column_blob(prepared, 0));
        return QByteArray(bytes, sqlite3_column_bytes(prepared, 0));
    }

    [[nodiscard]] QString metadata(const QByteArray& name) const
    {
        return QString::fromUtf8(
            valueOf("SELECT value FROM metadata WHERE name = '" + name + '\'').value_or(QByteArray()));
    }

    [[nodiscard]] std::optional<geo::Bounds> statedBounds() const
    {
        const QStringList parts = metadata("bounds").split(',');
        if (parts.size() != 4)
            return std::nullopt;
        return geo::Bounds{parts[1].toDouble(), parts[0].toDouble(), parts[3].toDouble(), parts[2].toDouble()};
    }

    Result<TileSet> readTileSet()
    {
        if (!QFileInfo(m_path).isFile())
            return fail(ErrorCode::NotFound, Text::tr("There is no such file."));
        // As immutable, it also opens on a read-only disk if it was written in WAL mode.
        const QByteArray uri = QUrl::fromLocalFile(QFileInfo(m_path).absoluteFilePath()).toEncoded() + "?immutable=1";
        sqlite3* database = nullptr;
        const int status = sqlite3_open_v2(uri.constData(), &database, SQLITE_OPEN_READONLY | SQLITE_OPEN_URI, nullptr);
        m_database.reset(database);
        if (status != SQLITE_OK)
            return fail(ErrorCode::Unavailable, Text::tr("It cannot be read: %1.").arg(sqlite3_errstr(status)));
        sqlite3_limit(database, SQLITE_LIMIT_LENGTH, maxTileBytes);
        // `tiles` may be a view, and so any query. One that does not end must not keep the console from closing.
        constexpr int mostSteps = 200'000'000;
        sqlite3_progress_handler(database, mostSteps, [](void*) { return 1; }, nullptr);

        const Result<QByteArray> anyTile = valueOf("SELECT tile_data FROM tiles LIMIT 1");
        if (!anyTile)
            return fail(anyTile);
        if (QStringList{"pbf", "mvt"}.contains(metadata("format"), Qt::CaseInsensitive))
            return fail(vectorTilesText());
        if (anyTile->isEmpty())
            return fail(Text::tr("It has no tiles."));
        if (const Result<QImage> image = decodeTile(*anyTile, Tint::None); !image)
            return fail(image);
        // The zooms in the metadata are optional, and often those of the source that the file was cut from.
        const auto zoom = [this](const QByteArray& order) {
            const auto found = valueOf("SELECT zoom_level FROM tiles ORDER BY zoom_level " + order + " LIMIT 1");
            return std::clamp(found.value_or(QByteArray()).toInt(), 0, geo::maxZoom);
        };
        const QString attribution = QTextDocumentFragment::fromHtml(metadata("attribution").left(2000)).toPlainText();
        return TileSet{zoom("ASC"), zoom("DESC"), statedBounds(), printable(attribution.simplified())};
    }

    QString m_path;
    Tint m_tint;
    std::unique_ptr<sqlite3, decltype(&sqlite3_close)> m_database{nullptr, sqlite3_close};
};

} // namespace

MakeSource mbtilesFile(const QString& path, Tint tint)
{
    return [path, tint] { return std::make_unique<MbtilesSource>(path, tint); };
}

} // namespace meshdeck::tiles
