meshdeck_module(ui_incidents QOBJECTS FLAVOUR widgets LINKS base api documents ui_widgets views)
