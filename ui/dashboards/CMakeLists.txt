meshdeck_module(ui_dashboards QOBJECTS FLAVOUR widgets LINKS base api dashboards ui_chart ui_fields ui_widgets views)
