meshdeck_module(module_map LINKS base api editing geo map monitoring query service_runtime service_transport store)
