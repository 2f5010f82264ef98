#pragma once

#include "models/base/result.h"
#include "models/geo/bounds.h"
#include "models/geo/mercator.h"

#include <QImage>
#include <QTimer>

#include <deque>
#include <functional>

/// The pictures under the devices of a map: tiles from a file, from a server, or drawn from GeoJSON.
namespace meshdeck::tiles {

/// Counted from the north-west, as in a tile URL.
struct TileId {
    int zoom = 0;
    int x = 0;
    int y = 0;

    auto operator<=>(const TileId&) const = default;
    [[nodiscard]] TileId parent() const { return {zoom - 1, x / 2, y / 2}; }
};

struct TileSet {
    int leastZoom = 0;
    int mostZoom = geo::maxZoom;
    std::optional<geo::Bounds> bounds;
    QString attribution; ///< Plain text.
};

/// Gives tiles on a thread of its own, so it may wait for the disk.
class TileSource : public QObject {
    Q_OBJECT

public:
    TileSource();

    /// It signals `opened` or a problem.
    virtual void open() = 0;
    /// Loads these in turn, in place of those that it has not begun.
    virtual void want(const std::vector<TileId>& tiles);

Q_SIGNALS:
    void opened(const meshdeck::tiles::TileSet& set);
    /// The image is null if the source has no such tile, and `blankTile` if there is nothing to see on it.
    void loaded(meshdeck::tiles::TileId tile, const QImage& image);
    /// Empty when it is over.
    void problemChanged(const QString& text);

protected:
    virtual void load(TileId tile) = 0;

private:
    std::deque<TileId> m_wanted;
    QTimer m_turn{this};
};

/// It runs on the source's thread.
using MakeSource = std::function<std::unique_ptr<TileSource>()>;

[[nodiscard]] const QImage& blankTile();

} // namespace meshdeck::tiles
