meshdeck_module(ui_devices QOBJECTS FLAVOUR widgets LINKS base ui_chart ui_commands ui_fields ui_incidents inventory api ui_widgets views)
