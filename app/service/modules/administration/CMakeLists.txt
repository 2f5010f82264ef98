meshdeck_module(module_administration LINKS base api cluster fleet module_configuration monitoring net service_modules
    service_runtime service_transport store)
