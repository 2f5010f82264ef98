#pragma once

class QMenu;
class QWidget;

namespace meshdeck::ui {

class MapSources;

/// Chooses the base map and the layers.
QMenu* makeSourcesMenu(MapSources& sources, QWidget* parent);

} // namespace meshdeck::ui
