meshdeck_module(ui_devices QOBJECTS FLAVOUR widgets LINKS base ui_chart ui_commands ui_fields inventory api ui_widgets views)
