meshdeck_module(module_fields LINKS base api csmp fields monitoring query service_modules service_runtime
    service_transport)
