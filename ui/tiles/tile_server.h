#pragma once

#include "models/base/time.h"
#include "ui/tiles/tile_image.h"
#include "ui/tiles/tile_source.h"
#include <QUrl>

namespace meshdeck::tiles {

struct TileServer {
    /// With `{z}`, `{x}` and `{y}` or `{-y}`. `{r}` becomes `@2x` on a HiDPI screen, and `{s}` becomes `a`.
    QString url;
    QString attribution;
    QString cacheDirectory;
    bool isHiDpi = false;
    qint64 cacheBytes = 256 << 20;
    Duration slowAfter = 3s;
    Duration timeout = 20s;
    Duration pause = 30s; ///< After a failure, unless the server asks for more.

    [[nodiscard]] static TileServer openStreetMap();
    [[nodiscard]] Result<> check() const;
    [[nodiscard]] QUrl urlOf(TileId tile) const;
};

/// It keeps to the tile usage policy of the OpenStreetMap Foundation, with every server: it names itself, asks only for
/// tiles in view and for two at a time, and keeps each for as long as the server says, or else for a week.
[[nodiscard]] MakeSource tileServer(const TileServer& server, Tint tint);

} // namespace meshdeck::tiles
