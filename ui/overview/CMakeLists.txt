meshdeck_module(ui_overview QOBJECTS FLAVOUR widgets LINKS ui_widgets ui_chart)
