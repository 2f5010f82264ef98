meshdeck_module(ui_settings QOBJECTS FLAVOUR widgets LINKS base ui_widgets ui_commands translations api views)
