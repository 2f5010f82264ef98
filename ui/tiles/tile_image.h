#pragma once

#include "models/base/result.h"

#include <QImage>

namespace meshdeck::tiles {

constexpr qint64 maxTileBytes = 4 << 20;
constexpr int maxTilePixels = 1024; ///< On each side.

/// A map's own reds and greens would compete with those of the devices, and a light map glares in a dark theme.
enum class Tint { None, Light, Dark };

/// Reads PNG, JPEG and WebP.
[[nodiscard]] Result<QImage> decodeTile(const QByteArray& bytes, Tint tint);
[[nodiscard]] QString vectorTilesText();

} // namespace meshdeck::tiles
