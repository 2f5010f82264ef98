#pragma once

#include "ui/tiles/layer.h"
#include "ui/tiles/tile_source.h"

#include <QFont>

namespace meshdeck::tiles {

struct StyledLayer {
    std::shared_ptr<const Layer> layer;
    QColor colour;          ///< For figures without one of their own.
    bool isOutline = false; ///< Its polygons are not filled, and have their names in its colour.
};

struct LayerStyle {
    QFont font;
    QColor text;
    QColor background;
    double pixelRatio = 1;
};

/// Draws layers as tiles, the first at the bottom. A frame then costs the same however large they are.
[[nodiscard]] MakeSource layerTiles(const std::vector<StyledLayer>& layers, const LayerStyle& style);

} // namespace meshdeck::tiles
