meshdeck_module(ui_shell QOBJECTS FLAVOUR widgets LINKS ui_widgets api views)
