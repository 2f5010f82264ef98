meshdeck_module(ui_events QOBJECTS FLAVOUR widgets LINKS base documents inventory ui_widgets api views PRIVATE_LINKS Qt6::DBus)
