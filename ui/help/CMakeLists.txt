meshdeck_module(ui_help QOBJECTS FLAVOUR widgets LINKS base ui_widgets views)

# The manual is part of the program, so F1 works without a network and always describes this version.
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png)
qt_add_resources(ui_help manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual} ${PROJECT_SOURCE_DIR}/LICENSE)
