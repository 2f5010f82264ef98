meshdeck_module(store LINKS base fleet firmware monitoring directory observe pm api_messages keyring PRIVATE_LINKS
    SQLite::SQLite3 PostgreSQL::PostgreSQL)
