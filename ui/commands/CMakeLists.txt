meshdeck_module(ui_commands QOBJECTS FLAVOUR widgets LINKS base ui_widgets ui_chart api traffic views)
