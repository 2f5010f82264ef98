meshdeck_module(console QOBJECTS FLAVOUR widgets LINKS service simulator ui_shell api_messages fleet net pm remote
    ui_widgets views PRIVATE_LINKS ui_welcome ui_overview ui_devices ui_firmware ui_groups ui_mesh ui_observations
    ui_performance ui_directory ui_traffic ui_compression ui_events ui_settings)
add_subdirectory(main)
