meshdeck_module(ui_fields QOBJECTS FLAVOUR widgets LINKS base api fields ui_widgets views)
