meshdeck_module(ui_compression QOBJECTS FLAVOUR widgets LINKS base ui_widgets ui_traffic api schc traffic views)
