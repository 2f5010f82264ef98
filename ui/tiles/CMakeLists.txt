meshdeck_module(ui_tiles QOBJECTS LINKS base geo Qt6::Gui PRIVATE_LINKS Qt6::Network SQLite::SQLite3)
