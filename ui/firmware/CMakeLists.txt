meshdeck_module(ui_firmware RECURSE QOBJECTS FLAVOUR widgets LINKS ui_widgets)
