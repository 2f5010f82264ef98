meshdeck_module(ui_directory QOBJECTS FLAVOUR widgets LINKS ui_widgets api views)
