meshdeck_module(module_map LINKS base api editing geo map monitoring query service_modules service_runtime service_transport store)
