meshdeck_module(ui_credentials FLAVOUR widgets LINKS ui_widgets)
