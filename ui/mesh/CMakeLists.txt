meshdeck_module(ui_mesh QOBJECTS FLAVOUR widgets LINKS base ui_commands api ui_widgets views)
