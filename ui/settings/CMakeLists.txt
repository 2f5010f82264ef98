meshdeck_module(ui_settings QOBJECTS FLAVOUR widgets LINKS ui_widgets ui_commands translations)
