meshdeck_module(ui_groups QOBJECTS FLAVOUR widgets LINKS ui_commands api ui_widgets views)
