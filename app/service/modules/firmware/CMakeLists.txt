meshdeck_module(module_firmware LINKS base api events firmware monitoring net service_modules service_runtime
    service_transport store)
