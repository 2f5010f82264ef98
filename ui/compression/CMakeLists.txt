meshdeck_module(ui_compression QOBJECTS FLAVOUR widgets LINKS ui_widgets ui_traffic)
