#pragma once

#include "models/base/result.h"

namespace meshdeck::inventory {

struct LatLng {
    double lat = 0;
    double lng = 0;
};

/// In degrees, or with minutes and seconds, with a decimal point or comma, and with a sign or a letter of the compass.
Result<double> readDegrees(const QString& cell, bool isLatitude);
/// A point in WKT, such as `POINT (11.5 48.1)`; or the latitude and then the longitude, such as `48.1, 11.5`.
Result<LatLng> readPosition(const QString& cell);
bool isWkt(const QString& cell);

} // namespace meshdeck::inventory
