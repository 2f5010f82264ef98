#pragma once

#include "models/geo/shape.h"

#include <QString>

namespace meshdeck::views {

/// A shape that the operator draws on the map.
struct Sketch {
    enum class Kind { Box, Lasso, Radius };

    Kind kind = Kind::Box;
    /// Two opposite corners, the line of a lasso, or the centre and a place on the rim.
    geo::Path points;

    /// The filter term that selects what is inside.
    [[nodiscard]] QString term() const;
    [[nodiscard]] geo::Path ring() const;
    [[nodiscard]] double radiusInMetres() const;
    /// Leaves out the corners of a lasso that matter least, until it fits into a filter.
    void simplify();
};

} // namespace meshdeck::views
