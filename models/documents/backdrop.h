#pragma once

#include "models/geo/viewport.h"

#include <functional>

class QPainter;

namespace meshdeck::documents {

/// Draws a base map over the viewport's rectangle, and gives its attribution. Without one, a map has a plain ground.
using Backdrop = std::function<QString(QPainter&, const geo::Viewport&)>;
/// Gives the one that the operator has chosen at that moment.
using MakeBackdrop = std::function<Backdrop()>;

} // namespace meshdeck::documents
