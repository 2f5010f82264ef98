meshdeck_module(ui_performance QOBJECTS FLAVOUR widgets LINKS ui_widgets ui_chart ui_credentials)
