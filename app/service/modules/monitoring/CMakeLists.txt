meshdeck_module(module_monitoring LINKS base api cluster editing events monitoring service_runtime service_transport settings
    store)
