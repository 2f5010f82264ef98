meshdeck_module(store LINKS base fleet PRIVATE_LINKS SQLite::SQLite3)
