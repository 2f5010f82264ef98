#pragma once

#include <functional>

class QWidget;

namespace meshdeck::ui {

class MapTools;
class MapView;

/// One for each tool. Each also has a key on the map.
QWidget* makeToolButtons(MapTools& tools, MapView& view);
/// Puts them in the map's corner. `fit` shows all devices.
void addZoomButtons(MapView& view, const std::function<void()>& fit);

} // namespace meshdeck::ui
