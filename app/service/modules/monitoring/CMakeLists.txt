meshdeck_module(module_monitoring LINKS base api cluster editing events history monitoring query service_runtime service_transport settings
    store)
