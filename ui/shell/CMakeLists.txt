meshdeck_module(ui_shell QOBJECTS FLAVOUR widgets LINKS base ui_help ui_widgets api views)
