meshdeck_module(ui_map QOBJECTS FLAVOUR widgets LINKS base api geo ui_tiles ui_basemap ui_commands ui_devices ui_incidents
    ui_widgets views)
