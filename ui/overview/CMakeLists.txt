meshdeck_module(ui_overview QOBJECTS FLAVOUR widgets LINKS base ui_widgets ui_chart api views)
