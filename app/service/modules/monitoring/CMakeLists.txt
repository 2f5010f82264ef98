meshdeck_module(module_monitoring LINKS base api cluster editing events fleet history monitoring notify query service_runtime service_transport settings
    store)
