meshdeck_module(ui_reports QOBJECTS FLAVOUR widgets LINKS base api documents ui_chart ui_widgets views)
