meshdeck_module(ui_commands QOBJECTS FLAVOUR widgets LINKS ui_widgets ui_chart)
