meshdeck_module(ui_pans QOBJECTS FLAVOUR widgets LINKS api ui_commands ui_widgets views)
