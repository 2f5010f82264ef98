meshdeck_module(ui_traffic QOBJECTS FLAVOUR widgets LINKS ui_widgets)
