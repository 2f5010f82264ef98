meshdeck_module(ui_widgets QOBJECTS FLAVOUR widgets LINKS base views api Qt6::Widgets PRIVATE_LINKS Qt6::Svg)

file(GLOB looks CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*.svg ${PROJECT_SOURCE_DIR}/resources/*.qss)
qt_add_resources(ui_widgets looks PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${looks})
