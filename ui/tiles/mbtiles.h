#pragma once

#include "ui/tiles/tile_image.h"
#include "ui/tiles/tile_source.h"

namespace meshdeck::tiles {

/// A file in the format MBTiles 1.3, which is an SQLite database of pictures. It is only read.
[[nodiscard]] MakeSource mbtilesFile(const QString& path, Tint tint);

} // namespace meshdeck::tiles
