meshdeck_module(store LINKS base fleet firmware watch pm PRIVATE_LINKS SQLite::SQLite3)
