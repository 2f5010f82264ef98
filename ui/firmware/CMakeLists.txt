meshdeck_module(ui_firmware RECURSE QOBJECTS FLAVOUR widgets LINKS base ui_widgets api documents views)
