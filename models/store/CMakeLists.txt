meshdeck_module(store LINKS base fleet firmware watch observe pm PRIVATE_LINKS SQLite::SQLite3)
