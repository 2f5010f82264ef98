meshdeck_module(ui_basemap QOBJECTS FLAVOUR widgets LINKS base api documents geo ui_tiles ui_widgets views)
