meshdeck_module(ui_traffic QOBJECTS FLAVOUR widgets LINKS base ui_widgets capture traffic views)
