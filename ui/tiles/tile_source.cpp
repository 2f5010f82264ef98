#include "ui/tiles/tile_source.h"

namespace meshdeck::tiles {

TileSource::TileSource()
{
    // One tile in each turn of the event loop, so that a newer list can come between two.
    connect(&m_turn, &QTimer::timeout, this, [this] {
        if (m_wanted.empty()) {
            m_turn.stop();
            return;
        }
        const TileId next = m_wanted.front();
        m_wanted.pop_front();
        load(next);
    });
}

void TileSource::want(const std::vector<TileId>& tiles)
{
    m_wanted.assign(tiles.begin(), tiles.end());
    m_turn.start(0);
}

const QImage& blankTile()
{
    static const QImage blank = [] {
        QImage made(1, 1, QImage::Format_ARGB32_Premultiplied);
        made.fill(Qt::transparent);
        return made;
    }();
    return blank;
}

} // namespace meshdeck::tiles
