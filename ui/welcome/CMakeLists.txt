meshdeck_module(ui_welcome QOBJECTS FLAVOUR widgets LINKS ui_widgets api views)
