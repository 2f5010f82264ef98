meshdeck_module(store LINKS base fleet firmware PRIVATE_LINKS SQLite::SQLite3)
