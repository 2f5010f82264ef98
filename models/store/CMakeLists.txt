meshdeck_module(store LINKS base fleet firmware watch directory observe pm PRIVATE_LINKS SQLite::SQLite3)
