meshdeck_module(ui_groups QOBJECTS FLAVOUR widgets LINKS ui_commands)
