meshdeck_module(module_observe LINKS base api audience coap exchange observe service_modules service_runtime service_transport
    store)
