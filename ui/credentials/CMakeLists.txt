meshdeck_module(ui_credentials FLAVOUR widgets LINKS base ui_widgets api views)
