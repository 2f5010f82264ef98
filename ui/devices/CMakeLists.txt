meshdeck_module(ui_devices QOBJECTS FLAVOUR widgets LINKS base ui_chart ui_commands inventory api ui_widgets views)
