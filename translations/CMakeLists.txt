meshdeck_module(translations LINKS Qt6::Core)

# The English file holds only plural forms. After adding a tr() with %n, build update_plurals and fill it in.
qt_add_translation(compiled meshdeck_en.ts OPTIONS -silent)
qt_add_resources(translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
add_custom_target(update_plurals
    COMMAND Qt6::lupdate -silent -pluralonly -no-obsolete -locations none -I . app models ui
        -ts ${CMAKE_CURRENT_SOURCE_DIR}/meshdeck_en.ts
    WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} VERBATIM)
