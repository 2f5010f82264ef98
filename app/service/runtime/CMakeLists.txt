meshdeck_module(service_runtime LINKS base api events fleet http_server monitoring net remote service_files store settings)
