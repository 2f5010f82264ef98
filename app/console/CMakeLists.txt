meshdeck_targets_below(ui pages)
meshdeck_module(console QOBJECTS FLAVOUR widgets LINKS service simulator ui_shell api_messages fleet net pm remote
    service_files service_runtime ui_basemap ui_widgets views PRIVATE_LINKS ${pages})
add_subdirectory(main)
