meshdeck_module(module_configuration LINKS base api fleet jobs monitoring query service_modules service_runtime service_transport store)
