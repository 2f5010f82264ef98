#pragma once

/// Places and shapes on the Earth.
namespace meshdeck::geo {

/// Degrees of WGS 84.
struct Position {
    double lat = 0;
    double lng = 0;

    bool operator==(const Position&) const = default;
    [[nodiscard]] bool isValid() const { return lat >= -90 && lat <= 90 && lng >= -180 && lng <= 180; }
};

} // namespace meshdeck::geo
