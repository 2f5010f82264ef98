#include "ui/tiles/tile_cache.h"

#include <QPainter>

#include <cmath>
#include <sys/resource.h>
#include <unistd.h>

namespace meshdeck::tiles {
namespace {

/// Qt takes its slow way whenever smoothing is on, also for a picture that it need not scale.
void drawPart(QPainter& painter, const QRectF& target, const QImage& image, const QRectF& part)
{
    const bool isSmooth = painter.testRenderHint(QPainter::SmoothPixmapTransform);
    const bool isScaled = target.width() * painter.deviceTransform().m11() != part.width();
    painter.setRenderHint(QPainter::SmoothPixmapTransform, isSmooth && isScaled);
    painter.drawImage(target, image, part);
    painter.setRenderHint(QPainter::SmoothPixmapTransform, isSmooth);
}

} // namespace

TileCache::TileCache(QObject* parent) : QObject(parent), m_worker(new Worker)
{
    m_thread.setObjectName("tiles");
    m_worker->moveToThread(&m_thread);
    connect(&m_thread, &QThread::finished, m_worker, &QObject::deleteLater);
    m_thread.start();
    // The devices go before the map under them. Qt's own priorities have no effect under Linux's usual scheduler.
    QMetaObject::invokeMethod(m_worker, [] { setpriority(PRIO_PROCESS, static_cast<id_t>(gettid()), 5); });
}

TileCache::~TileCache()
{
    m_thread.quit();
    m_thread.wait();
}

void TileCache::setSource(const MakeSource& make)
{
    m_hasSource = static_cast<bool>(make);
    m_set.reset();
    m_problem.clear();
    m_tiles.clear();
    m_requested.clear();
    QMetaObject::invokeMethod(m_worker, [this, make, generation = ++m_generation] {
        m_worker->source.reset();
        if (!make)
            return;
        m_worker->source = make();
        TileSource* source = m_worker->source.get();
        connect(source, &TileSource::opened, this, [this, generation](const TileSet& set) {
            if (generation != m_generation)
                return;
            m_set = set;
            Q_EMIT statusChanged();
        });
        connect(source, &TileSource::problemChanged, this, [this, generation](const QString& text) {
            if (generation != m_generation || text == m_problem)
                return;
            m_problem = text;
            Q_EMIT statusChanged();
        });
        connect(source, &TileSource::loaded, this, [this, generation](TileId tile, const QImage& image) {
            if (generation != m_generation)
                return;
            m_tiles.insert(tile, new QImage(image));
            std::erase(m_requested, tile);
            Q_EMIT tileLoaded();
        });
        source->open();
    });
    Q_EMIT statusChanged();
}

std::vector<TileCache::Place> TileCache::placesIn(const geo::Viewport& viewport) const
{
    const int wanted = qRound(viewport.zoom());
    if (!m_set || wanted + 1 < m_set->leastZoom)
        return {};
    const int zoom = std::clamp(wanted, m_set->leastZoom, m_set->mostZoom);
    const int count = 1 << zoom;
    const double size = viewport.worldSize() / count;
    const QPointF origin = viewport.origin();
    // Edges on whole pixels leave no seams, and let a tile at its own zoom be copied as it is.
    const auto cornerOf = [&](int x, int y) {
        return QPointF(std::floor(origin.x() + x * size), std::floor(origin.y() + y * size));
    };
    std::vector<Place> places;
    for (int y = std::max(static_cast<int>(-origin.y() / size), 0);
         y < count && cornerOf(0, y).y() < viewport.rect().bottom(); ++y) {
        for (auto x = static_cast<int>(std::floor(-origin.x() / size)); cornerOf(x, y).x() < viewport.rect().right();
             ++x)
            places.push_back({{zoom, (x + count) % count, y}, {cornerOf(x, y), cornerOf(x + 1, y + 1)}});
    }
    std::ranges::sort(places, {}, [&](const Place& place) {
        return (place.pixels.center() - viewport.rect().center()).manhattanLength();
    });
    return places;
}

bool TileCache::paintCovering(QPainter& painter, const Place& place, int mostSteps)
{
    TileId covering = place.tile;
    for (int steps = 0; steps <= mostSteps && covering.zoom >= 0; ++steps, covering = covering.parent()) {
        const QImage* image = m_tiles.object(covering);
        if (!image || image->isNull())
            continue;
        const QSizeF part = QSizeF(image->size()) / (1 << steps);
        const QPointF corner((place.tile.x - (covering.x << steps)) * part.width(),
                             (place.tile.y - (covering.y << steps)) * part.height());
        if (image->cacheKey() != blankTile().cacheKey())
            drawPart(painter, place.pixels, *image, {corner, part});
        return true;
    }
    return false;
}

void TileCache::paintChildren(QPainter& painter, const Place& place)
{
    const QSizeF half = place.pixels.size() / 2;
    for (const int down : {0, 1}) {
        for (const int right : {0, 1}) {
            const TileId child{place.tile.zoom + 1, 2 * place.tile.x + right, 2 * place.tile.y + down};
            const QPointF corner = place.pixels.topLeft() + QPointF(right * half.width(), down * half.height());
            paintCovering(painter, {child, {corner, half}}, 0);
        }
    }
}

void TileCache::paint(QPainter& painter, const geo::Viewport& viewport)
{
    constexpr int mostSteps = 7; // A tile's pixel is then half a tile wide.
    for (const Place& place : placesIn(viewport)) {
        if (!paintCovering(painter, place, mostSteps))
            paintChildren(painter, place);
    }
}

bool TileCache::request(const geo::Viewport& viewport)
{
    if (!m_set)
        return !m_hasSource || !m_problem.isEmpty();
    const std::vector<Place> places = placesIn(viewport);
    m_tiles.setMaxCost(std::max<qsizetype>(m_tiles.maxCost(), 3 * std::ssize(places)));
    std::vector<TileId> lacking;
    for (const Place& place : places) {
        TileId tile = place.tile;
        while (tile.zoom > m_set->leastZoom && m_tiles.contains(tile) && m_tiles.object(tile)->isNull())
            tile = tile.parent(); // The source has no such tile, but may have one that covers it.
        if (!m_tiles.contains(tile) && std::ranges::count(lacking, tile) == 0)
            lacking.push_back(tile);
    }
    if (!std::ranges::is_permutation(lacking, m_requested)) {
        m_requested = lacking;
        QMetaObject::invokeMethod(m_worker, [worker = m_worker, lacking] { worker->source->want(lacking); });
    }
    return lacking.empty();
}

} // namespace meshdeck::tiles
