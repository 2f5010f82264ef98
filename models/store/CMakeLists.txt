meshdeck_module(store LINKS base geo events fleet firmware history jobs monitoring directory observe pm api_messages keyring settings
    PRIVATE_LINKS SQLite::SQLite3 PostgreSQL::PostgreSQL)

file(GLOB migrations CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} migrations/*.sql)
qt_add_resources(store migrations PREFIX / FILES ${migrations})
