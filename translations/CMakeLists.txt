meshdeck_module(translations LINKS Qt6::Core)

# The English file holds only plural forms. After changing a tr(), run scripts/translations and fill in what it lists.
qt_add_translation(compiled meshdeck_en.ts meshdeck_de.ts meshdeck_fr.ts meshdeck_ja.ts OPTIONS -silent)
qt_add_resources(translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
