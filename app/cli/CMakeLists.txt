meshdeck_module(meshdeck-cli PROGRAM RECURSE LINKS base allocator service simulator csmp firmware inventory traffic views
    translations api capture coap fleet keyring net pm remote schc settings service_files pm_option query Qt6::DBus)
