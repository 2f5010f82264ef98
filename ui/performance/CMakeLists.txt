meshdeck_module(ui_performance QOBJECTS FLAVOUR widgets LINKS base ui_widgets ui_chart ui_credentials api views)
