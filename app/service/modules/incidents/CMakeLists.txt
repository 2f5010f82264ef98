meshdeck_module(module_incidents LINKS base api events geo monitoring query service_runtime service_transport store)
