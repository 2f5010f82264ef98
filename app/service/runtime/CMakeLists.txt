meshdeck_module(service_runtime LINKS base api events fleet monitoring net remote service_files store settings)
