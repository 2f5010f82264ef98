#pragma once

#include "models/api/map.pb.h"

#include <QColor>

namespace meshdeck::ui {

/// One for each entry of the legend, in the theme in use.
[[nodiscard]] std::vector<QColor> legendColors(const api::GetMap::Reply& map);

} // namespace meshdeck::ui
