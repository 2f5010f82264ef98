#pragma once

#include "models/geo/viewport.h"
#include "ui/tiles/tile_source.h"

namespace meshdeck::tiles {

struct Snapshot {
    QImage image;
    QString attribution;
};

/// Draws the sources over each other on white, with two pixels for each of the viewport's. It waits up to five seconds
/// for their tiles, so it is not for the GUI thread.
[[nodiscard]] Snapshot takeSnapshot(const std::vector<MakeSource>& sources, const geo::Viewport& viewport);

} // namespace meshdeck::tiles
