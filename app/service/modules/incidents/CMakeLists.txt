meshdeck_module(module_incidents LINKS base api events monitoring query service_runtime service_transport store)
