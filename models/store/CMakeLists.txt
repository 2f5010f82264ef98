meshdeck_module(store LINKS base fleet firmware watch PRIVATE_LINKS SQLite::SQLite3)
