#pragma once

#include "models/geo/viewport.h"
#include "ui/tiles/tile_source.h"

#include <QCache>
#include <QThread>

class QPainter;

namespace meshdeck::tiles {

[[nodiscard]] inline std::size_t qHash(TileId tile, std::size_t seed = 0)
{
    return qHashMulti(seed, tile.zoom, tile.x, tile.y);
}

/// Holds the tiles of a source that were in view lately, and draws them. It never waits for one.
class TileCache : public QObject {
    Q_OBJECT

public:
    explicit TileCache(QObject* parent = nullptr);
    ~TileCache() override;
    Q_DISABLE_COPY_MOVE(TileCache)

    /// An empty function for none.
    void setSource(const MakeSource& make);
    /// Empty until the source has opened.
    [[nodiscard]] const std::optional<TileSet>& tileSet() const { return m_set; }
    [[nodiscard]] const QString& problem() const { return m_problem; }

    /// In place of a tile that it lacks it draws one of another zoom.
    void paint(QPainter& painter, const geo::Viewport& viewport);
    /// Asks the source for those that it lacks, and tells whether there are none.
    bool request(const geo::Viewport& viewport);

Q_SIGNALS:
    void tileLoaded();
    /// The tile set or the problem has changed.
    void statusChanged();

private:
    struct Place {
        TileId tile;
        QRectF pixels;
    };

    /// From the middle outwards.
    [[nodiscard]] std::vector<Place> placesIn(const geo::Viewport& viewport) const;
    /// Draws the tile, or its part of the nearest one further out. False if it has none of them.
    bool paintCovering(QPainter& painter, const Place& place, int mostSteps);
    void paintChildren(QPainter& painter, const Place& place);

    /// It lives on the thread, and so does all that it holds.
    struct Worker : QObject {
        std::unique_ptr<TileSource> source;
    };

    QThread m_thread;
    Worker* m_worker;
    std::uint64_t m_generation = 0; ///< Counts the sources, since one that is gone may still have signals under way.
    bool m_hasSource = false;
    std::optional<TileSet> m_set;
    QString m_problem;
    QCache<TileId, QImage> m_tiles;
    std::vector<TileId> m_requested;
};

} // namespace meshdeck::tiles
