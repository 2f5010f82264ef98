meshdeck_module(meshdeck-cli PROGRAM RECURSE LINKS base geo allocator service simulator csmp firmware inventory traffic views
    translations api capture coap fleet keyring net pm remote schc settings service_files pm_option query documents fields dashboards Qt6::DBus Qt6::Gui)
