meshdeck_module(ui_devices QOBJECTS FLAVOUR widgets LINKS ui_commands inventory)
