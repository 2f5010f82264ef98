meshdeck_module(ui_mesh QOBJECTS FLAVOUR widgets LINKS ui_commands)
