#include "ui/tiles/snapshot.h"

#include "models/base/time.h"
#include "ui/tiles/tile_cache.h"

#include <QEventLoop>
#include <QPainter>

namespace meshdeck::tiles {

Snapshot takeSnapshot(const std::vector<MakeSource>& sources, const geo::Viewport& viewport)
{
    QEventLoop loop;
    QTimer limit;
    limit.setSingleShot(true);
    limit.start(5s);
    std::deque<TileCache> caches;
    for (const MakeSource& source : sources)
        caches.emplace_back().setSource(source);
    const auto isWaiting = [&viewport](TileCache& cache) { return !cache.request(viewport); };
    while (std::ranges::count_if(caches, isWaiting) > 0 && limit.isActive())
        loop.processEvents(QEventLoop::WaitForMoreEvents);

    Snapshot snapshot{QImage((viewport.rect().size() * 2).toSize(), QImage::Format_RGB32), {}};
    snapshot.image.fill(Qt::white);
    QPainter painter(&snapshot.image);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.scale(2, 2);
    for (TileCache& cache : caches) {
        cache.paint(painter, viewport);
        snapshot.attribution += cache.tileSet().value_or(TileSet()).attribution;
    }
    painter.end();
    return snapshot;
}

} // namespace meshdeck::tiles
